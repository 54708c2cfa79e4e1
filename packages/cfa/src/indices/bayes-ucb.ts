import { defineScorer, field, quantiles } from "@optilearn/core";

/** Beyond this many observations the level would round to 1. */
const longestRun = 1e15;

/**
 * Bayes-UCB: the quantile of each value at 1 − 1/t, where t − 1 observations have been made. The
 * level starts at the median.
 *
 * It suits cumulative reward, follows the belief's skew and needs no tuning. n quantiles.
 *
 * Kaufmann, Cappé and Garivier, On Bayesian Upper Confidence Bounds for Bandit Problems.
 */
export const bayesUcb = defineScorer({
  id: "bayes-ucb",
  summary: "An upper quantile of each value, which rises with the number of observations.",
  policyClass: "CFA",
  needs: [quantiles],
  options: {
    level: field
      .number({ above: 0, below: 1 })
      .optional()
      .about("A fixed level for the quantile, in place of 1 − 1/t."),
  },
  create: ({ level }) => ({
    score({ belief, eligible, observations }, into) {
      const probability = level ?? 1 - 1 / Math.min(longestRun, Math.max(2, observations + 1));
      const posterior = belief.use(quantiles);
      for (let k = 0; k < eligible.length; k++) {
        into[eligible[k]!] = posterior.quantile(eligible[k]!, probability);
      }
    },
  }),
});
