import * as field from "../options/fields.js";
import { defineSelector } from "../registry/define.js";
import { shareAmongLeaders, shareEqually } from "./share.js";

export const epsilon = defineSelector({
  id: "epsilon",
  summary: "The highest score, or with probability epsilon any eligible alternative.",
  options: {
    epsilon: field.number({ min: 0, max: 1 }).default(0.1).about("The chance of exploring."),
  },
  create: (options) => ({
    weigh({ values }, { eligible }, into) {
      shareEqually(options.epsilon, eligible, into);
      shareAmongLeaders(1 - options.epsilon, values, eligible, into);
    },
  }),
});
