import * as field from "../options/fields.js";
import { defineSchedule } from "./schedule.js";

/** A time-dependent policy in full, whose values a tuner can search one by one. */
export const timetable = defineSchedule({
  id: "timetable",
  summary: "Takes listed values in turn, and keeps the last.",
  options: {
    values: field.list(field.number(), { minLength: 1 }).about("In order."),
    hold: field.integer({ min: 1 }).default(1).about("The decisions that each value lasts."),
  },
  create: ({ values, hold }) => ({
    extremes: [...new Set(values)],
    valueAt: (step) => values[Math.min(values.length - 1, Math.floor(step / hold))]!,
  }),
});
