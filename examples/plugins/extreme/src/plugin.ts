import { definePlugin } from "@optilearn/core";
import { extremeRewardMetric } from "./extreme-reward.js";
import { heavyTailProblem } from "./heavy-tail.js";
import { maxMedian } from "./max-median.js";

export default definePlugin({
  name: "optilearn-plugin-extreme",
  apiVersion: 1,
  parts: [extremeRewardMetric, heavyTailProblem, maxMedian],
});
