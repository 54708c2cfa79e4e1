// Whether the answer is right. Each run gives 0 or 1, so the mean is a probability.
// Powell, Reinforcement Learning and Stochastic Optimization, sections 7.11.1 and 7.11.2.
import { field } from "@optilearn/core";
import { defineMetric } from "./metric.js";
import { requireList, shortfall } from "./tallies.js";

export const correctSelectionMetric = defineMetric({
  id: "correct-selection",
  summary: "The probability that the recommendation is the best alternative.",
  options: {},
  create(_, setup) {
    requireList(setup);
    return { better: "higher", start: () => ({ value: (scene) => Number(shortfall(scene) <= 0) }) };
  },
});

export const indifferenceZoneMetric = defineMetric({
  id: "indifference-zone",
  summary: "The probability that the recommendation is within delta of the best.",
  options: { delta: field.number({ min: 0 }).about("The shortfall that makes no difference.") },
  create: ({ delta }) => ({
    name: `indifference-zone-${delta}`,
    better: "higher",
    start: () => ({ value: (scene) => Number(shortfall(scene) <= delta) }),
  }),
});

export const subsetCoverageMetric = defineMetric({
  id: "subset-coverage",
  summary: "The probability that the policy's shortlist holds the best alternative.",
  options: {},
  create(_, setup) {
    requireList(setup);
    return {
      better: "higher",
      start: () => ({
        value: (scene) =>
          Number(scene.shortlist().some((i) => scene.values![i]! >= scene.bestValue)),
      }),
    };
  },
});

export const subsetSizeMetric = defineMetric({
  id: "subset-size",
  summary: "The length of the policy's shortlist, which is the price of its coverage.",
  options: {},
  create: () => ({
    better: "lower",
    start: () => ({ value: (scene) => scene.shortlist().length }),
  }),
});
