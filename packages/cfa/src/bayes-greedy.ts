import { defineScorer } from "@optilearn/core";

/**
 * Pure exploitation of the mean value. It differs from `greedy` only in nonlinear beliefs, where
 * the mean of the values is not the value at the mean parameters. It never explores. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.5.
 */
export const bayesGreedy = defineScorer({
  id: "bayes-greedy",
  summary: "The highest mean value.",
  policyClass: "CFA",
  options: {},
  create: () => ({
    ignoresPending: true,
    score({ belief: { means }, eligible }, into) {
      for (let k = 0; k < eligible.length; k++) into[eligible[k]!] = means[eligible[k]!]!;
    },
  }),
});
