import { definePlugin } from "@optilearn/core";
import { greedy } from "./greedy.js";
import { thompson } from "./thompson.js";

/** Cost function approximations: a simple index, tuned to explore. */
export const cfaPlugin = definePlugin({
  name: "@optilearn/cfa",
  apiVersion: 1,
  parts: [greedy, thompson],
});
