import { defineMetric } from "@optilearn/evaluation";

export const extremeRewardMetric = defineMetric({
  id: "extreme-reward",
  summary: "The best single outcome of the run.",
  options: {},
  create: (_, { sign }) => ({
    better: sign === 1 ? "higher" : "lower",
    start() {
      let record = -Infinity;
      return {
        afterDecision(scene, pull) {
          record = Math.max(record, scene.outcomeOf(pull));
        },
        value: () => sign * record,
      };
    },
  }),
});
