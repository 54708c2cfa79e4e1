import { defineScorer, field, noise, spread } from "@optilearn/core";
import { logAddExp } from "@optilearn/math";
import { logRiskFall, meansWithin, widenNarrowGaps } from "./risk.js";

/**
 * Finds every alternative whose value meets the thresholds, and recommends them as a shortlist.
 *
 * One that seems to meet them is misplaced if it crosses either, and one that does not only if it
 * crosses the threshold that it fails. The score is the fall in the sum of those risks. O(n).
 *
 * Our own derivation, by the method of Yang, Gao and Ho, Improving the Knowledge Gradient Algorithm.
 */
export const ikgFeasible = defineScorer({
  id: "ikg-feasible",
  summary: "The rise in the probability of naming all alternatives that meet thresholds.",
  policyClass: "DLA",
  needs: [spread, noise],
  options: {
    atLeast: field.number().optional().about("The lowest feasible value; 0 if neither is given."),
    atMost: field.number().optional().about("The highest feasible value."),
  },
  create({ atMost = Infinity, atLeast = atMost === Infinity ? 0 : -Infinity }, { sign, refuse }) {
    if (atLeast > atMost) refuse("atLeast", `is ${atLeast}; expected at most atMost, ${atMost}`);
    const [low, high] = sign === 1 ? [atLeast, atMost] : [-atMost, -atLeast];
    return {
      logarithmic: true,
      score({ belief, eligible }, into) {
        const { means } = belief;
        const { variances } = belief.use(spread);
        const noises = belief.use(noise);
        const fall = (i: number, threshold: number): number =>
          logRiskFall(
            means[i]! - threshold,
            variances[i]!,
            noises.noiseVariance(i),
            0,
            widenNarrowGaps,
          );
        for (const i of eligible) {
          if (means[i]! < low) into[i] = fall(i, low);
          else if (means[i]! > high) into[i] = fall(i, high);
          else into[i] = logAddExp(fall(i, low), fall(i, high));
        }
      },
      recommend: (situation) => meansWithin(situation, low, high),
    };
  },
});
