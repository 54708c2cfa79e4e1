import { defineScorer, field, limits, truthDraws } from "@optilearn/core";

/**
 * Thompson sampling: score by one joint draw of the truth, so that each alternative is chosen as
 * often as it is likely to be the best. `theta` scales the draw's distance from the mean.
 *
 * It suits cumulative reward, needs no horizon and copes well with delays. It explores more than
 * a short budget can repay, and less than finding the best alternative needs. One draw a decision.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.5.
 */
export const thompson = defineScorer({
  id: "thompson",
  summary: "The best alternative in one random draw from the belief.",
  policyClass: "CFA",
  needs: [truthDraws],
  options: {
    theta: field.number({ above: 0 }).default(1).about("Scales the spread of the draws."),
    propensityDraws: field
      .integer({ min: 0, max: limits.draws })
      .default(0)
      .about("Draws from which to estimate each decision's propensity."),
  },
  create: ({ theta, propensityDraws }) => ({
    randomised: true,
    propensityDraws,
    ignoresPending: true,
    score({ belief, eligible }, into, random) {
      belief.use(truthDraws).drawTruth(random, into, eligible);
      if (theta === 1) return;
      const { means } = belief;
      for (const i of eligible) into[i] = means[i]! + theta * (into[i]! - means[i]!);
    },
  }),
});
