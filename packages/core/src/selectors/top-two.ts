import { leadersAmong } from "../model/situation.js";
import * as field from "../options/fields.js";
import { defineSelector } from "../registry/define.js";
import { shareAmongLeaders, shareEqually } from "./share.js";

export const topTwo = defineSelector({
  id: "top-two",
  summary: "The highest score with probability beta, and otherwise the runner-up.",
  options: {
    beta: field.number({ min: 0, max: 1 }).default(0.5).about("The leader's share."),
  },
  create: ({ beta }) => ({
    weigh({ values }, { eligible }, into) {
      const leaders = leadersAmong(values, eligible);
      // Where several lead, the runner-up is one of them too.
      if (leaders.length > 1 || eligible.length === 1) return shareEqually(1, leaders, into);
      const others = Array.from(eligible).filter((i) => i !== leaders[0]);
      shareEqually(beta, leaders, into);
      shareAmongLeaders(1 - beta, values, others, into);
    },
  }),
});
