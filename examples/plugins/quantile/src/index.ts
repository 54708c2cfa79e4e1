export { conformance } from "./conformance.js";
export { orderStatistics } from "./order-statistics.js";
export { responseTimesProblem } from "./response-times.js";
export { default } from "./plugin.js";
