import { definePlugin } from "@optilearn/core";

/** The built-in problems and metrics. */
export const evaluationPlugin = definePlugin({
  name: "@optilearn/evaluation",
  apiVersion: 1,
  parts: [],
});
