import { definePlugin } from "@optilearn/core";
import { random } from "./random.js";

/** Policy function approximations: rules that decide with no search. */
export const pfaPlugin = definePlugin({
  name: "@optilearn/pfa",
  apiVersion: 1,
  parts: [random],
});
