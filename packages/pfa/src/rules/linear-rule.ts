import { spread } from "@optilearn/core";
import { defineRule, weightsField } from "./define-rule.js";
import { greedyWeights, scoreTraits, weighTraits } from "./traits.js";

/**
 * A weighted sum of each alternative's traits. The weights [1, z, 0, 0, 0, 0] are interval
 * estimation, and it starts from z = 0, which is greedy.
 *
 * It is only as good as its tuning, but has few weights to tune. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, equation 7.18.
 */
export const linearRule = defineRule({
  id: "linear-rule",
  summary: "A weighted sum of each alternative's traits, with weights to tune.",
  needs: [spread],
  options: {
    weights: weightsField.about(
      "For the gap, sd, early sd, count bonus, contest and lead. Greedy if left out.",
    ),
  },
  start: () => greedyWeights,
  create: ({ weights }) => ({
    score: (situation, into) =>
      scoreTraits(situation, into, (traits) => weighTraits(traits, weights)),
  }),
});
