import { definePlugin } from "@optilearn/core";
import { expectedImprovement } from "./expected-improvement.js";
import { knowledgeGradient } from "./knowledge-gradient/knowledge-gradient.js";

/** Direct lookahead: policies that value what an experiment would teach. */
export const dlaPlugin = definePlugin({
  name: "@optilearn/dla",
  apiVersion: 1,
  parts: [knowledgeGradient, expectedImprovement],
});
