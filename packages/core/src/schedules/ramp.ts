import * as field from "../options/fields.js";
import { interpolate, interpolationOptions } from "./interpolate.js";
import { defineSchedule } from "./schedule.js";

export const ramp = defineSchedule({
  id: "ramp",
  summary: "Moves to its end in a straight line, and stays there.",
  options: {
    ...interpolationOptions,
    steps: field.integer({ min: 1 }).optional().about("How long it takes; the budget if left out."),
  },
  create({ steps, ...ends }, { budget, refuse }) {
    const length = steps ?? Math.max(1, budget - 1);
    if (length === Infinity) refuse("steps", "is missing; expected it, or a budget in the study");
    return interpolate(ends, (step) => Math.max(0, 1 - step / length));
  },
});
