import { field } from "@optilearn/core";
import { defineProblem } from "@optilearn/evaluation";
import { drawNormal, normalQuantile, shuffle } from "@optilearn/math";
import { orderStatistics } from "./order-statistics.js";

/**
 * Log-normal times, from steady with a mean of 1.5 to erratic with a mean of 1. The values are the
 * true quantiles, so the usual regrets and the opportunity cost are measured in quantiles.
 */
export const responseTimesProblem = defineProblem({
  id: "response-times",
  summary:
    "Times whose upper quantile is to be minimised, where the fastest on average is erratic.",
  options: {
    size: field.integer({ min: 2, max: 10_000 }).default(4).about("How many alternatives."),
    level: field.number({ above: 0, max: 0.99 }).default(0.9).about("Which quantile is the value."),
  },
  create: ({ size, level }) => ({
    alternatives: size,
    belief: orderStatistics({ level, low: 0, high: 6 }),
    goal: "minimize",
    objective: "cumulative",
    start(random) {
      const unsteadiness = Array.from({ length: size }, (_, i) => i / (size - 1));
      shuffle(random, unsteadiness);
      function timeAt(index: number, z: number): number {
        const u = unsteadiness[index]!;
        const logSd = 0.05 + 0.85 * Math.sqrt(u);
        return (1.5 - 0.5 * u) * Math.exp(logSd * z - logSd ** 2 / 2);
      }
      return {
        values: unsteadiness.map((_, i) => timeAt(i, normalQuantile(level))),
        draw: ({ index }, noise) => timeAt(index, drawNormal(noise)),
      };
    },
  }),
});
