import * as field from "../options/fields.js";
import { definePolicy } from "../registry/define.js";
import { mixedPolicy } from "./mixed-policy.js";

const member = field.record({
  policy: field.part("policy"),
  weight: field.number({ min: 0 }).default(1),
});

/** The first policy speaks for the mixture on when to stop and what to recommend. */
export const mixture = definePolicy({
  id: "mixture",
  summary: "Each decision by one of several policies, drawn in proportion to their weights.",
  options: { of: field.list(member, { minLength: 1 }).about("Each is { policy, weight }.") },
  create({ of }, setup) {
    const total = of.reduce((sum, { weight }) => sum + weight, 0);
    if (total === 0) setup.refuse("of", "has only weights of 0; expected at least one above 0");
    const shares = of.map(({ weight }) => weight / total);
    const members = of.map(({ policy }, k) => setup.policy(policy, `of[${k}].policy`));
    return mixedPolicy(members, () => shares);
  },
});
