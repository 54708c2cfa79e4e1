import { defineScorer, field, type TableCache, tableCache, type ValuesOf } from "@optilearn/core";
import { approximateBonuses } from "./approximate-gittins.js";
import { ArmBonuses, conjugatePosteriors } from "./arm-bonuses.js";
import { BonusTable, type Fineness } from "./bonus-table.js";
import type { Bonuses } from "./bonuses.js";
import { discounted } from "./horizon.js";

export const gittinsOptions = {
  discount: field
    .number({ above: 0, max: 0.999 })
    .default(0.99)
    .about("What an outcome is worth, relative to one a step earlier."),
  method: field
    .oneOf("exact", "approximate")
    .default("exact")
    .about("Whether to solve the retirement problem, or use a closed form that overstates it."),
};

const fineness: Fineness = {
  normal: 48,
  normalGamma: 20,
  beta: [
    { upTo: 100, resolution: 128 },
    { upTo: 400, resolution: 96, spacing: 0.125 },
    { upTo: 4000, resolution: 48, spacing: 0.3 },
    { upTo: Infinity, resolution: 24, spacing: 0.6 },
  ],
};

export function gittinsBonuses(
  { discount, method }: ValuesOf<typeof gittinsOptions>,
  cache: TableCache,
): Bonuses {
  const exact = cache.get(
    `gittins ${discount}`,
    () => new BonusTable(discounted(discount), fineness),
  );
  return method === "exact" ? exact : approximateBonuses(discount, exact);
}

/**
 * The Gittins index: the steady pay at which one would as soon retire as play an arm on, with the
 * right to retire later. Playing the highest is optimal for discounted outcomes without end.
 * O(n) once the table is warm.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.6.4.
 */
export const gittins = defineScorer({
  id: "gittins",
  summary: "The Gittins index, which is optimal for a discounted sum of outcomes.",
  policyClass: "VFA",
  needs: [conjugatePosteriors],
  options: gittinsOptions,
  create(options, { services }) {
    const arms = new ArmBonuses(gittinsBonuses(options, services.resolve(tableCache)));
    return {
      score(situation, into) {
        const { eligible } = situation;
        const { means } = situation.belief;
        const bonuses = arms.of(situation);
        for (let k = 0; k < eligible.length; k++) {
          const i = eligible[k]!;
          into[i] = means[i]! + bonuses[i]!;
        }
      },
    };
  },
});
