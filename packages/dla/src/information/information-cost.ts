import { defineStoppingRule, field } from "@optilearn/core";
import { logBestAverage } from "../knowledge-gradient/best-average.js";
import { curvesIn } from "../knowledge-gradient/curves.js";
import { drawsOption, gainNeed, routeFor } from "../knowledge-gradient/gain.js";

/**
 * Stops when no alternative, at any number of repeats within the budget, is expected to gain more
 * than those repeats cost. Judging by one experiment would stop at the foot of an S-curve. It can
 * still stop early where only experiments on several alternatives together would pay.
 */
export const informationCost = defineStoppingRule({
  id: "information-cost",
  summary: "Stop once no experiment, however often repeated, is worth its cost.",
  needs: [gainNeed],
  options: {
    cost: field
      .number({ min: 0 })
      .default(1)
      .about("Of one experiment, in units of value. An alternative's own cost multiplies it."),
    draws: drawsOption,
  },
  create: ({ cost, draws }, { belief, budget }) => ({
    judge(situation, _, random) {
      const curveOf = curvesIn(situation, random, { route: routeFor(belief, budget), draws });
      const logValue = Array.from(situation.active).reduce((best, i) => {
        const logCost = Math.log(situation.alternatives.cost(i));
        return Math.max(best, logBestAverage(curveOf(i), best + logCost) - logCost);
      }, -Infinity);
      const value = Math.exp(logValue);
      const reason = `The best experiment is expected to gain ${value.toPrecision(3)} per unit of cost, which must exceed ${cost}.`;
      return { stop: logValue <= Math.log(cost), value, reason };
    },
  }),
});
