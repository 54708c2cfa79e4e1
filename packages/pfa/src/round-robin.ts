import { definePolicy, type Situation } from "@optilearn/core";

function leastTried({ counts, eligible }: Situation): number {
  let least = eligible[0]!;
  for (let k = 1; k < eligible.length; k++) {
    if (counts[eligible[k]!]! < counts[least]!) least = eligible[k]!;
  }
  return least;
}

/**
 * Equal allocation: the first of the eligible alternatives with the fewest observations.
 *
 * It keeps no turn of its own, so pending decisions and earlier data count, and an alternative
 * that was added or left out catches up. It spends as much on the worst as on the best. O(n).
 */
export const roundRobin = definePolicy({
  id: "round-robin",
  summary: "Equal allocation: the alternative with the fewest observations.",
  policyClass: "PFA",
  options: {},
  create: () => ({
    choose: (situation) => ({ index: leastTried(situation), propensity: 1 }),
    assess(situation) {
      const probabilities = new Float64Array(situation.alternatives.size);
      probabilities[leastTried(situation)] = 1;
      return { probabilities };
    },
  }),
});
