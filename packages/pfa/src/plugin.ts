import { definePlugin } from "@optilearn/core";
import { excitation } from "./excitation/excitation.js";
import { random } from "./random.js";
import { roundRobin } from "./round-robin.js";
import { linearRule } from "./rules/linear-rule.js";
import { lookupRule } from "./rules/lookup-rule.js";
import { neuralRule } from "./rules/neural-rule.js";

/** Policy function approximations: rules that decide with no search. */
export const pfaPlugin = definePlugin({
  name: "@optilearn/pfa",
  apiVersion: 1,
  parts: [random, roundRobin, excitation, lookupRule, linearRule, neuralRule],
});
