import { spread, truthDraws } from "../belief/capabilities.js";
import { standingsOf } from "../belief/standings.js";
import { limits } from "../errors/limits.js";
import * as field from "../options/fields.js";
import { defineStoppingRule } from "./stopping-rule.js";

/** It never fires between alternatives that are equally good, where `expected-loss` does. */
export const probabilityBest = defineStoppingRule({
  id: "probability-best",
  summary: "Stop once the recommended alternative is likely enough to be the best.",
  needs: [[truthDraws, spread]],
  options: {
    atLeast: field.number({ above: 0, below: 1 }).default(0.95).about("The probability wanted."),
    draws: field
      .integer({ min: 1, max: limits.draws })
      .optional()
      .about("Monte Carlo draws of the truth."),
  },
  create: ({ atLeast, draws }) => ({
    judge({ belief, active }, recommended, random) {
      const value = standingsOf(belief, active, random, draws).probabilityBest[recommended]!;
      const reason = `The leader is the best with probability ${value.toPrecision(3)}, and ${atLeast} is wanted.`;
      return { stop: value >= atLeast, value, reason };
    },
  }),
});
