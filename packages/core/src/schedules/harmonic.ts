import * as field from "../options/fields.js";
import { interpolate, interpolationOptions } from "./interpolate.js";
import { defineSchedule } from "./schedule.js";

/** It falls slowly enough that a policy which explores by it never stops exploring. */
export const harmonic = defineSchedule({
  id: "harmonic",
  summary: "Closes in on its end in proportion to 1/step.",
  options: {
    ...interpolationOptions,
    halfLife: field.number({ above: 0 }).default(10).about("The step at which it is half-way."),
  },
  create: ({ halfLife, ...ends }) => interpolate(ends, (step) => halfLife / (halfLife + step)),
});
