import { defineScorer, field, maxAmong, noise, spread } from "@optilearn/core";
import { meansWithin, scoreAgainstLeader, widenNarrowGaps } from "./risk.js";

/**
 * Finds every alternative within `epsilon` of the best, and recommends them as a shortlist.
 *
 * An alternative is misplaced if its value and its mean lie on opposite sides of the leader's less
 * `epsilon`. The score is the fall in the sum of those risks. O(n).
 *
 * Our own derivation, by the method of Yang, Gao and Ho, Improving the Knowledge Gradient Algorithm.
 */
export const ikgGood = defineScorer({
  id: "ikg-good",
  summary: "The rise in the probability of naming all alternatives within epsilon of the best.",
  policyClass: "DLA",
  needs: [spread, noise],
  options: {
    epsilon: field
      .number({ min: 0 })
      .default(0.1)
      .about("How far short of the best a good value may fall, in the units of the outcome."),
  },
  create: ({ epsilon }) => ({
    logarithmic: true,
    score: (situation, into) => scoreAgainstLeader(situation, epsilon, widenNarrowGaps, into),
    recommend(situation) {
      const highest = maxAmong(situation.belief.means, situation.active);
      return meansWithin(situation, highest - epsilon, highest);
    },
  }),
});
