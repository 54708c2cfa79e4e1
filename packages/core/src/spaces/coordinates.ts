import type { Alternatives, Features } from "../model/situation.js";
import type { Space } from "./space.js";

/** Places features in the unit cube, so that distances mean the same along every axis. */
export interface Coordinates {
  /** For each axis: whether only the equality of two coordinates means anything. */
  readonly isCategory: readonly boolean[];
  of(features: Features): number[];
}

/** A space's own coordinates. Listed alternatives are placed by the rank of each of their values. */
export function coordinatesIn(alternatives: Alternatives, space: Space | undefined): Coordinates {
  const example = alternatives.features(0) ?? [];
  const names = Object.keys(example);
  const isCategory = Object.values(example).map((value) => typeof value === "string");
  if (space) {
    return {
      isCategory:
        names.length === space.dimensions
          ? isCategory
          : new Array<boolean>(space.dimensions).fill(false),
      of: (features) => space.coordinatesOf(features).map((u) => Math.min(1, Math.max(0, u)) || 0),
    };
  }
  const valueOf = (features: Features | undefined, name: string): number | string =>
    Reflect.get(features!, name) as number | string;
  const places = names.map((name) => {
    const values = new Set(
      Array.from({ length: alternatives.size }, (_, i) => valueOf(alternatives.features(i), name)),
    );
    const sorted = [...values].sort((a, b) => (a < b ? -1 : 1));
    return new Map(sorted.map((value, rank) => [value, (rank + 0.5) / sorted.length]));
  });
  return {
    isCategory,
    of: (features) => names.map((name, k) => places[k]!.get(valueOf(features, name)) ?? 0.5),
  };
}
