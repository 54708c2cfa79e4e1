// What a run cost.
import { defineMetric } from "./metric.js";

export const timePerDecisionMetric = defineMetric({
  id: "time-per-decision",
  summary: "Milliseconds for one ask and its tell.",
  options: {},
  create: () => ({
    better: "lower",
    isTiming: true,
    start() {
      let total = 0;
      return {
        afterDecision: (_scene, _pull, milliseconds) => void (total += milliseconds),
        value: ({ step }) => total / step,
      };
    },
  }),
});

export const experimentsUsedMetric = defineMetric({
  id: "experiments-used",
  summary: "Decisions made before the run stopped.",
  options: {},
  create: () => ({ better: "lower", start: () => ({ value: ({ step }) => step }) }),
});
