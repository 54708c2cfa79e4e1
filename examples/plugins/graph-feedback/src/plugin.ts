import { definePlugin } from "@optilearn/core";
import { ringProblem } from "./ring.js";
import { ucbMaxN } from "./ucb-max-n.js";

export default definePlugin({
  name: "optilearn-plugin-graph-feedback",
  apiVersion: 1,
  parts: [ringProblem, ucbMaxN],
});
