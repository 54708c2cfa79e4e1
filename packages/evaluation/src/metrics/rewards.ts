// What a policy earns, in the problem's own sign. Where only the mean matters, true values stand
// in for outcomes: the expectation is the same, with less noise.
// Powell, Reinforcement Learning and Stochastic Optimization, section 7.11.1.
import { field } from "@optilearn/core";
import { defineMetric } from "./metric.js";
import { betterReward, requireList, summed } from "./tallies.js";

export const finalRewardMetric = defineMetric({
  id: "final-reward",
  summary: "The true value of the alternative recommended at the end.",
  options: {},
  create: (_, setup) => ({
    better: betterReward(setup),
    start: () => ({ value: (scene) => setup.sign * scene.valueOf(scene.recommended()) }),
  }),
});

export const cumulativeRewardMetric = defineMetric({
  id: "cumulative-reward",
  summary: "The sum of the true values of all choices.",
  options: {},
  create: (_, setup) => ({
    better: betterReward(setup),
    start: summed((scene, pull) => setup.sign * scene.valueOf(pull)),
  }),
});

export const rewardQuantileMetric = defineMetric({
  id: "reward-quantile",
  summary: "A quantile over the runs of the reward as realised, noise and all.",
  options: {
    probability: field.number({ above: 0, below: 1 }).default(0.1).about("Which quantile."),
    of: field
      .oneOf("final", "cumulative")
      .default("final")
      .about("One new outcome of the recommendation, or the sum of the run's outcomes."),
  },
  create: ({ probability, of }, setup) => ({
    name: `${of}-reward-quantile-${probability}`,
    better: betterReward(setup),
    quantile: probability,
    start:
      of === "cumulative"
        ? summed((scene, pull) => setup.sign * scene.outcomeOf(pull))
        : (random) => ({
            value: (scene) =>
              setup.sign * scene.freshOutcomeOf(scene.recommended(), random.clone()),
          }),
  }),
});

export const competitiveRatioMetric = defineMetric({
  id: "competitive-ratio",
  summary: "The sum of outcomes over that of a policy which knows every outcome in advance.",
  options: {},
  create(_, setup) {
    requireList(setup);
    return {
      better: betterReward(setup),
      start() {
        let [earned, foreseen] = [0, 0];
        return {
          afterDecision(scene, pull) {
            let best = -Infinity;
            for (const index of scene.available!) best = Math.max(best, scene.outcomeOf({ index }));
            earned += scene.outcomeOf(pull);
            foreseen += best;
          },
          // The ratio means nothing unless the benchmark, in the problem's own sign, is positive.
          value: () => (setup.sign * foreseen > 0 ? earned / foreseen : NaN),
        };
      },
    };
  },
});
