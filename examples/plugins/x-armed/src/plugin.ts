import { definePlugin } from "@optilearn/core";
import { doubleSineProblem } from "./double-sine.js";
import { hoo } from "./hoo.js";

export default definePlugin({
  name: "optilearn-plugin-x-armed",
  apiVersion: 1,
  parts: [doubleSineProblem, hoo],
});
