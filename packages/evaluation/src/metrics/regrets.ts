// What a policy loses against a benchmark. Less is better, whatever the goal.
// Powell, Reinforcement Learning and Stochastic Optimization, sections 7.11.1 and 7.11.2.
import { defineMetric } from "./metric.js";
import { againstBestFixed, requireList, shortfall, summed } from "./tallies.js";

export const staticRegretMetric = defineMetric({
  id: "static-regret",
  summary: "Outcomes lost against the one alternative whose outcomes turned out best.",
  options: {},
  create(_, setup) {
    requireList(setup);
    return { better: "lower", start: againstBestFixed((scene, pull) => scene.outcomeOf(pull)) };
  },
});

export const pseudoRegretMetric = defineMetric({
  id: "pseudo-regret",
  summary: "True value lost against the one alternative that is best over the whole run.",
  options: {},
  create(_, setup) {
    requireList(setup);
    return { better: "lower", start: againstBestFixed((scene, pull) => scene.valueOf(pull)) };
  },
});

export const dynamicRegretMetric = defineMetric({
  id: "dynamic-regret",
  summary: "True value lost against the best choice at each step.",
  options: {},
  create: () => ({
    better: "lower",
    start: summed((scene, pull) => scene.bestValue - scene.valueOf(pull)),
  }),
});

export const opportunityCostMetric = defineMetric({
  id: "opportunity-cost",
  summary: "How far the final recommendation falls short of the best alternative.",
  options: {},
  create: () => ({ better: "lower", start: () => ({ value: shortfall }) }),
});

export const wrongPullsMetric = defineMetric({
  id: "wrong-pulls",
  summary: "How many decisions went to anything but the best alternative.",
  options: {},
  create(_, setup) {
    requireList(setup);
    return {
      better: "lower",
      start: summed((scene, pull) => Number(scene.valueOf(pull) < scene.bestValue)),
    };
  },
});
