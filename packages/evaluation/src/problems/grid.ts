import type { Alternative } from "@optilearn/core";

export interface GridPoint extends Alternative {
  readonly features: Readonly<Record<string, number>>;
}

/** Equally spaced, with both ends. */
export function ticks(low: number, high: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => low + ((high - low) * k) / (count - 1));
}

/** Every combination of the axes' ticks, with the last axis running fastest. */
export function gridOf(axes: Readonly<Record<string, readonly number[]>>): GridPoint[] {
  let points: GridPoint["features"][] = [{}];
  for (const [name, axis] of Object.entries(axes)) {
    points = points.flatMap((point) => axis.map((tick) => ({ ...point, [name]: tick })));
  }
  return points.map((features) => ({
    id: Object.entries(features)
      .map(([name, tick]) => `${name}=${Number(tick.toFixed(4))}`)
      .join(" "),
    features,
  }));
}
