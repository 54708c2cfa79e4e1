import { field, spread } from "@optilearn/core";
import { createRandom, drawNormal } from "@optilearn/math";
import { defineRule, weightsField } from "./define-rule.js";
import { greedyWeights, scoreTraits, shareLeft, traitCount, weighTraits } from "./traits.js";

/** Where a unit's other weights stand, after those on the traits. */
const [onBudget, bias, output] = [traitCount, traitCount + 1, traitCount + 2];
const perUnit = output + 1;

/** Units start silent but unlike each other, so that a change in any output weight tells. */
function startingWeights(hidden: number): number[] {
  const random = createRandom(0);
  const units = Array.from({ length: hidden * perUnit }, (_, k) =>
    k % perUnit === output
      ? 0
      : Math.round((100 * drawNormal(random)) / Math.sqrt(output)) / 100 + 0,
  );
  return [...greedyWeights, ...units];
}

/**
 * The linear rule plus one layer of tanh units, which see the traits and the share of the budget
 * left. All alternatives share the network, so its size does not depend on their number.
 *
 * It can express more than the linear rule, and takes more runs to tune. O(n · hidden).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.4.
 */
export const neuralRule = defineRule({
  id: "neural-rule",
  summary: "A small neural network of each alternative's traits, with weights to tune.",
  needs: [spread],
  options: {
    hidden: field.integer({ min: 1, max: 1000 }).default(3).about("The number of hidden units."),
    weights: weightsField.about(
      "Six as in the linear rule, then nine for each unit: six on the traits, one on the budget left, a bias and an output weight. Greedy if left out.",
    ),
  },
  start: ({ hidden }) => startingWeights(hidden),
  create: ({ weights }) => ({
    score(situation, into) {
      const left = shareLeft(situation);
      scoreTraits(situation, into, (traits) => {
        let score = weighTraits(traits, weights);
        for (let unit = traitCount; unit < weights.length; unit += perUnit) {
          const offset = weights[unit + onBudget]! * left + weights[unit + bias]!;
          score += weights[unit + output]! * Math.tanh(weighTraits(traits, weights, unit) + offset);
        }
        return score;
      });
    },
  }),
});
