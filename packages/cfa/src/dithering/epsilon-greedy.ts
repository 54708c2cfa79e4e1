import { definePolicy, epsilon, field, select } from "@optilearn/core";
import { bayesGreedy } from "../bayes-greedy.js";

/**
 * The highest mean, or with probability `epsilon` any eligible alternative, the leader included.
 *
 * It suits logs that will be used to judge other policies, as no propensity is below epsilon/n.
 * It goes on trying alternatives that are known to be poor. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.14.
 */
export const epsilonGreedy = definePolicy({
  id: "epsilon-greedy",
  summary: "The highest mean, or with probability epsilon any alternative.",
  policyClass: "CFA",
  options: {
    epsilon: field.number({ min: 0, max: 1 }).default(0.1).about("The chance of exploring."),
  },
  create: (options, setup) =>
    setup.policy(select({ scorer: bayesGreedy(), selector: epsilon(options) }), ""),
});
