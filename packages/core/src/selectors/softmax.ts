import { maxAmong } from "../model/situation.js";
import * as field from "../options/fields.js";
import { defineSelector } from "../registry/define.js";
import { shareAmongLeaders, shareEqually } from "./share.js";

export const softmax = defineSelector({
  id: "softmax",
  summary: "Each alternative with probability in proportion to exp(theta × score).",
  options: {
    theta: field.number({ min: 0 }).default(1).about("0 is uniform; large values are greedy."),
  },
  create: ({ theta }) => ({
    weigh({ values, logarithmic }, { eligible }, into) {
      const natural = (value: number): number => (logarithmic ? Math.exp(value) : value);
      const top = natural(maxAmong(values, eligible));
      if (theta === 0) return shareEqually(1, eligible, into);
      if (!Number.isFinite(top)) return shareAmongLeaders(1, values, eligible, into);

      let total = 0;
      for (const i of eligible) total += into[i] = Math.exp(theta * (natural(values[i]!) - top));
      for (const i of eligible) into[i]! /= total;
    },
  }),
});
