import { definePlugin } from "@optilearn/core";
import { orderStatistics } from "./order-statistics.js";
import { responseTimesProblem } from "./response-times.js";

export default definePlugin({
  name: "optilearn-plugin-quantile",
  apiVersion: 1,
  parts: [orderStatistics, responseTimesProblem],
});
