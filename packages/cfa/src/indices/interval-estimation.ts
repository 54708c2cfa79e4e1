import { defineScorer, field, spread } from "@optilearn/core";

/**
 * Interval estimation: the mean plus `theta` standard deviations of the value.
 *
 * `theta` has no units, so one setting travels well between problems. It can settle for good on
 * an alternative whose known value is above every other's index. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, equation 7.23.
 */
export const intervalEstimation = defineScorer({
  id: "interval-estimation",
  summary: "The mean plus theta standard deviations.",
  policyClass: "CFA",
  needs: [spread],
  options: {
    theta: field.number({ min: 0 }).default(2).about("Standard deviations added to the mean."),
  },
  create: ({ theta }) => ({
    score({ belief, eligible }, into) {
      const { means } = belief;
      const { variances } = belief.use(spread);
      for (let k = 0; k < eligible.length; k++) {
        const i = eligible[k]!;
        into[i] = theta === 0 ? means[i]! : means[i]! + theta * Math.sqrt(variances[i]!);
      }
    },
  }),
});
