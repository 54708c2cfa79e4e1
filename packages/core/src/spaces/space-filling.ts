import { defineScorer } from "../registry/define.js";
import { type Coordinates, coordinatesIn } from "./coordinates.js";

/** Unlike categories are as far apart as two numbers can be. */
function squaredDistance(
  a: readonly number[],
  b: readonly number[],
  isCategory: readonly boolean[],
): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) {
    const gap = Math.abs(a[k]! - b[k]!);
    sum += (isCategory[k] && gap > 0 ? 0.5 : Math.min(gap, 1 - gap)) ** 2;
  }
  return sum;
}

/**
 * The alternative whose features are farthest from all that have been tried. Each axis wraps round,
 * or the farthest would always lie on the bounds.
 *
 * It suits the start of a search, and outcomes that are all alike. O(n) for each one tried.
 */
export const spaceFilling = defineScorer({
  id: "space-filling",
  summary: "The features farthest from all that have been tried.",
  policyClass: "PFA",
  overridable: true,
  options: {},
  create(_, { space }) {
    let known: { size: number; coordinates: Coordinates } | undefined;
    return {
      score({ alternatives, counts, eligible }, into) {
        const { size } = alternatives;
        if (known?.size !== size) known = { size, coordinates: coordinatesIn(alternatives, space) };
        const { coordinates } = known;
        const placeOf = (index: number): number[] =>
          coordinates.of(alternatives.features(index) ?? []);
        const tried: number[][] = [];
        for (let i = 0; i < size; i++) if (counts[i]! > 0) tried.push(placeOf(i));
        for (const i of eligible) {
          const place = placeOf(i);
          let least = Math.max(1, place.length);
          for (const other of tried)
            least = Math.min(least, squaredDistance(place, other, coordinates.isCategory));
          // Once all have been tried, the least tried comes first.
          into[i] = counts[i]! > 0 ? -counts[i]! : Math.sqrt(least);
        }
      },
    };
  },
});
