import { definePlugin } from "@optilearn/core";
import { allMetrics } from "./metrics/all-metrics.js";
import { allProblems } from "./problems/all-problems.js";

/** The built-in problems and metrics. */
export const evaluationPlugin = definePlugin({
  name: "@optilearn/evaluation",
  apiVersion: 1,
  parts: [...allProblems, ...allMetrics],
});
