import { definePolicy, field, select, softmax } from "@optilearn/core";
import { bayesGreedy } from "../bayes-greedy.js";

/**
 * Boltzmann exploration: each alternative with probability in proportion to exp(theta · mean).
 *
 * It explores the near rivals most, but is blind to how sure each mean is, and `theta` must be
 * tuned to the units of the outcome. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, equation 7.24.
 */
export const boltzmann = definePolicy({
  id: "boltzmann",
  summary: "Each alternative with probability in proportion to exp(theta × mean).",
  policyClass: "CFA",
  options: {
    theta: field.number({ min: 0 }).default(1).about("0 is uniform; large values are greedy."),
  },
  create: (options, setup) =>
    setup.policy(select({ scorer: bayesGreedy(), selector: softmax(options) }), ""),
});
