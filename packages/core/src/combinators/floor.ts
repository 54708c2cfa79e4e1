import * as field from "../options/fields.js";
import { CheckedPolicy } from "../policy/checked-policy.js";
import { uniformPolicy } from "../policy/uniform-policy.js";
import { definePolicy } from "../registry/define.js";
import { mixedPolicy } from "./mixed-policy.js";

/**
 * With n eligible alternatives, a share of n · `probability` of the decisions is uniform. That
 * bounds the weights in a later off-policy evaluation, and keeps watch on every alternative.
 */
export const floor = definePolicy({
  id: "floor",
  summary: "Another policy, with a least probability for every eligible alternative.",
  options: {
    probability: field.number({ min: 0, max: 1 }).about("The least for each alternative."),
    policy: field.part("policy").default({ use: "auto" }).about("Makes the other decisions."),
  },
  create({ probability, policy }, setup) {
    const inner = setup.policy(policy, "policy");
    const uniform = new CheckedPolicy(uniformPolicy, "floor", { use: "random" });
    const mixed = mixedPolicy([inner, uniform], ({ eligible }) => {
      // Where too many are eligible for the floor to hold, uniform is as near as it can get.
      const share = Math.min(1, probability * eligible.length);
      return [1 - share, share];
    });
    return {
      ...mixed,
      assess: (situation, random) => ({
        ...mixed.assess!(situation, random),
        scores: inner.assess(situation, random.split(0)).scores,
      }),
    };
  },
});
