import { select } from "./policy/select.js";
import { definePlugin } from "./registry/plugin.js";
import { argmax } from "./selectors/argmax.js";
import { epsilon } from "./selectors/epsilon.js";
import { softmax } from "./selectors/softmax.js";
import { topTwo } from "./selectors/top-two.js";
import { box } from "./spaces/box.js";
import { subsets } from "./spaces/subsets.js";
import { expectedLoss } from "./stopping/expected-loss.js";
import { probabilityBest } from "./stopping/probability-best.js";

/** The selectors, the spaces, the general stopping rules, and the parts that join other parts. */
export const corePlugin = definePlugin({
  name: "@optilearn/core",
  apiVersion: 1,
  parts: [select, argmax, softmax, epsilon, topTwo, probabilityBest, expectedLoss, box, subsets],
});
