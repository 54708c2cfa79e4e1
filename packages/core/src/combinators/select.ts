import * as field from "../options/fields.js";
import { definePolicy } from "../registry/define.js";
import { ScoredPolicy } from "../policy/scored-policy.js";

/** Any scorer joined to any selector. */
export const select = definePolicy({
  id: "select",
  summary: "Scores the alternatives with one part, and chooses from the scores with another.",
  options: {
    scorer: field.part("scorer").about("Gives each alternative a number."),
    selector: field.part("selector").about("Turns the numbers into probabilities."),
  },
  create: ({ scorer, selector }, setup) =>
    new ScoredPolicy(setup.scorer(scorer, "scorer"), setup.selector(selector, "selector")),
});
