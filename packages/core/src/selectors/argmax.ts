import { defineSelector } from "../registry/define.js";
import { shareAmongLeaders } from "./share.js";

export const argmax = defineSelector({
  id: "argmax",
  summary: "The highest score, with ties broken uniformly at random.",
  options: {},
  create: () => ({
    weigh: ({ values }, { eligible }, into) => shareAmongLeaders(1, values, eligible, into),
  }),
});
