import * as field from "../options/fields.js";
import { interpolate, interpolationOptions } from "./interpolate.js";
import { defineSchedule } from "./schedule.js";

/** Keeps it from underflowing to an end of 0, which some options do not allow. */
const leastLeft = 1e-30;

export const geometric = defineSchedule({
  id: "geometric",
  summary: "Halves the distance to its end at a steady rate.",
  options: {
    ...interpolationOptions,
    halfLife: field.number({ above: 0 }).default(10).about("The steps that each halving takes."),
  },
  create: ({ halfLife, ...ends }) =>
    interpolate(ends, (step) => Math.max(leastLeft, 0.5 ** (step / halfLife))),
});
