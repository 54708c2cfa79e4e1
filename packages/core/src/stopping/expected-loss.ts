import { spread, truthDraws } from "../belief/capabilities.js";
import { standingsOf } from "../belief/standings.js";
import { limits } from "../errors/limits.js";
import * as field from "../options/fields.js";
import { defineStoppingRule } from "./stopping-rule.js";

/** The expected loss is also the most that any amount of further information could be worth. */
export const expectedLoss = defineStoppingRule({
  id: "expected-loss",
  summary: "Stop once the recommended alternative is expected to be close enough to the best.",
  needs: [[truthDraws, spread]],
  options: {
    atMost: field.number({ min: 0 }).about("The loss that can be borne, in units of value."),
    draws: field
      .integer({ min: 1, max: limits.draws })
      .optional()
      .about("Monte Carlo draws of the truth."),
  },
  create: ({ atMost, draws }) => ({
    judge({ belief, active }, recommended, random) {
      const value = standingsOf(belief, active, random, draws).expectedLoss[recommended]!;
      const reason = `Settling on the leader is expected to lose ${value.toPrecision(3)}, and ${atMost} can be borne.`;
      return { stop: value <= atMost, value, reason };
    },
  }),
});
