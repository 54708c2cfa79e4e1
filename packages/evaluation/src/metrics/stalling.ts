// How often a policy's scores leave it nothing to go by.
// Kamiński, Refined knowledge-gradient policy for learning probabilities, tables 1 and 2.
import { defineMetric, type Tally } from "./metric.js";

/** Counts the steps with no positive score, with one, and with more. */
function byPositiveScores(value: (none: number, one: number, more: number) => number): () => Tally {
  return () => {
    const steps: [number, number, number] = [0, 0, 0];
    return {
      beforeDecision({ learner, round: { among, context } }) {
        const rows = learner.explain({ among, context });
        if (rows.every(({ score }) => score === undefined)) return;
        const positive = rows.filter(({ score = 0, logScore }) =>
          logScore === undefined ? score > 0 : logScore > -Infinity,
        );
        steps[Math.min(2, positive.length)]!++;
      },
      value: () => value(...steps),
    };
  };
}

export const stalledStepsMetric = defineMetric({
  id: "stalled-steps",
  summary: "The share of steps in which no alternative has a positive score.",
  options: {},
  create: () => ({
    better: "lower",
    start: byPositiveScores((none, one, more) => none / (none + one + more)),
  }),
});

export const singleGainStepsMetric = defineMetric({
  id: "single-gain-steps",
  summary: "Among the steps with a positive score, the share with only one.",
  options: {},
  create: () => ({
    better: "lower",
    start: byPositiveScores((_, one, more) => one / (one + more)),
  }),
});
