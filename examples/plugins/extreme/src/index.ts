export { extremeRewardMetric } from "./extreme-reward.js";
export { heavyTailProblem } from "./heavy-tail.js";
export { maxMedian } from "./max-median.js";
export { default } from "./plugin.js";
