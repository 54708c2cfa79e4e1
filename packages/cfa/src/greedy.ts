import { defineScorer, plugInValues } from "@optilearn/core";

/**
 * Pure exploitation: the value of each alternative if the parameters were at their means. In all
 * but nonlinear beliefs that is simply the mean.
 *
 * It suits problems where changing contexts do the exploring. Elsewhere it can settle for good on
 * a poor alternative. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.5.
 */
export const greedy = defineScorer({
  id: "greedy",
  summary: "The highest value at the mean parameters.",
  policyClass: "CFA",
  options: {},
  create: () => ({
    ignoresPending: true,
    score({ belief, eligible }, into) {
      const values = belief.has(plugInValues)
        ? belief.use(plugInValues).plugInValues()
        : belief.means;
      for (let k = 0; k < eligible.length; k++) into[eligible[k]!] = values[eligible[k]!]!;
    },
  }),
});
