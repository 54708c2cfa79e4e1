import { defineScorer, field, noise, spread } from "@optilearn/core";
import { logExpectedExcess } from "@optilearn/math";
import { Costs, perCostOption } from "./costs.js";
import { shiftSd } from "./independent-gain.js";
import { Rivals } from "./rivals.js";

/**
 * The knowledge gradient as if the values were independent and normal, whatever the belief.
 *
 * The belief still learns with its correlations, so this suits a table too large for the
 * correlated gain. It overlooks what an experiment says about the other alternatives. O(n).
 *
 * Powell and Ryzhov, Optimal Learning, sections 4.5.3 and 4.6.
 */
export const independentKg = defineScorer({
  id: "independent-kg",
  summary: "The knowledge gradient from each alternative's own mean and variance alone.",
  policyClass: "DLA",
  needs: [spread, noise],
  options: {
    repeats: field.integer({ min: 1 }).default(1).about("Values this many repeats of each."),
    perCost: perCostOption,
  },
  create({ repeats, perCost }) {
    const costs = new Costs(perCost);
    return {
      logarithmic: true,
      score(situation, into) {
        const { belief, active } = situation;
        const { means } = belief;
        const { variances } = belief.use(spread);
        const noises = belief.use(noise);
        const rivals = new Rivals(means, active);
        costs.score(situation, into, (i) => {
          const sd = shiftSd(variances[i]!, noises.noiseVariance(i), repeats);
          return logExpectedExcess(-Math.abs(means[i]! - rivals.of(i)), sd);
        });
      },
    };
  },
});
