import { refuse, requirePositive } from "../domain.js";
import type { Vector } from "../vector.js";
import type { Random } from "./stream.js";

/** An index, with a chance in proportion to its weight. Never one of weight 0. */
export function drawCategorical(random: Random, weights: Vector): number {
  let total = 0;
  let last = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i]!;
    if (!(weight >= 0)) refuse(`weight at index ${i}`, "at least 0", weight);
    if (weight > 0) last = i;
    total += weight;
  }
  requirePositive("sum of the weights", total);
  let rest = random.uniform() * total;
  for (let i = 0; i < last; i++) {
    rest -= weights[i]!;
    if (rest < 0) return i;
  }
  return last;
}

/** Puts the array in a uniformly random order, in place. */
export function shuffle<T>(
  random: Random,
  array: { readonly length: number; [i: number]: T },
): void {
  for (let i = array.length - 1; i > 0; i--) {
    const j = random.integer(i + 1);
    const held = array[i]!;
    array[i] = array[j]!;
    array[j] = held;
  }
}
