import { defineMetric } from "@optilearn/evaluation";
import { winProbability } from "./matchups.js";

export const duelRegretMetric = defineMetric({
  id: "duel-regret",
  summary: "The best's chance, beyond a half, of beating those in each duel, summed over duels.",
  options: {},
  create: () => ({
    better: "lower",
    start() {
      let total = 0;
      return {
        afterDecision(scene, pull) {
          const sides = [pull, ...(pull.against ?? []).map((index) => ({ index }))];
          for (const side of sides) {
            total += (winProbability(scene.bestValue - scene.valueOf(side)) - 0.5) / sides.length;
          }
        },
        value: () => total,
      };
    },
  }),
});

export const rankingErrorMetric = defineMetric({
  id: "ranking-error",
  summary: "The share of pairs that the final order has the wrong way round.",
  options: {},
  create(_, { isSpace, sign, refuse }) {
    if (isSpace) refuse("", "needs a list of alternatives, not a space");
    return {
      better: "lower",
      start: () => ({
        value(scene) {
          const values = scene.values!;
          // What the policy leaves out of its answer follows in the order of the belief's means.
          const means = scene.learner.explain().map(({ mean }) => sign * mean);
          const byMean = [...means.keys()].sort((a, b) => means[b]! - means[a]!);
          const order = [...new Set([...scene.shortlist(), ...byMean])];
          let wrong = 0;
          for (const [place, ahead] of order.entries()) {
            wrong += order.slice(place + 1).filter((i) => values[i]! > values[ahead]!).length;
          }
          return wrong / Math.max(1, (order.length * (order.length - 1)) / 2);
        },
      }),
    };
  },
});
