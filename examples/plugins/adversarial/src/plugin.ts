import { definePlugin } from "@optilearn/core";
import { decoyProblem } from "./decoy.js";
import { exp3 } from "./exp3.js";

export default definePlugin({
  name: "optilearn-plugin-adversarial",
  apiVersion: 1,
  parts: [decoyProblem, exp3],
});
