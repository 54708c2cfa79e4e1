import type { Situation } from "@optilearn/core";

/** Scores mean + bonus/√count, and the untried ahead of all. */
export function scoreWithBonus(situation: Situation, bonus: number, into: Float64Array): void {
  const { belief, counts, eligible } = situation;
  const { means } = belief;
  for (let k = 0; k < eligible.length; k++) {
    const i = eligible[k]!;
    const count = counts[i]!;
    into[i] = count > 0 ? means[i]! + bonus / Math.sqrt(count) : Infinity;
  }
}
