import type { Spec } from "@optilearn/core";
import { drawNormal, type Vector } from "@optilearn/math";
import type { ListedWorld } from "./problem.js";

export type PerAlternative = number | readonly number[];

export function entryOf(option: PerAlternative, index: number): number {
  return typeof option === "number" ? option : option[index]!;
}

export function averageOf(values: Vector): number {
  return Array.from(values).reduce((sum, value) => sum + value, 0) / values.length;
}

export function extentOf(values: Vector): [low: number, high: number] {
  const list = Array.from(values);
  return [list.reduce((a, b) => Math.min(a, b)), list.reduce((a, b) => Math.max(a, b))];
}

/** A normal prior that knows the scale of the values, and not which is which. It is never certain. */
export function scaleOf(values: Vector): { mean: number; sd: number } {
  const mean = averageOf(values);
  const [low, high] = extentOf(values);
  const variance = averageOf(Array.from(values, (value) => (value - mean) ** 2));
  return { mean, sd: low < high ? Math.sqrt(variance) : 1 };
}

export function beliefAtScale(values: Vector, noiseSd: PerAlternative): Spec {
  return { use: "normal", ...scaleOf(values), noiseSd };
}

/** Values that stay still, seen through normal noise. */
export function noisyValues(values: Vector, noiseSd: PerAlternative): ListedWorld {
  return {
    values,
    draw: ({ index }, random) => values[index]! + entryOf(noiseSd, index) * drawNormal(random),
  };
}
