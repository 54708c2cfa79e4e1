export { expectedImprovement } from "./expected-improvement.js";
export { knowledgeGradient } from "./knowledge-gradient/knowledge-gradient.js";
export { dlaPlugin } from "./plugin.js";
