import { field } from "@optilearn/core";
import { defineProblem } from "@optilearn/evaluation";
import { shuffle } from "@optilearn/math";

/**
 * An adversary that punishes trust in early outcomes. A decoy always pays during the lure and half
 * the time afterwards. A sleeper never pays during the lure and always afterwards. The rest never do.
 */
export const decoyProblem = defineProblem({
  id: "decoy",
  summary: "One alternative pays early, to draw a policy away from another that pays later.",
  options: {
    size: field.integer({ min: 2, max: 10_000 }).default(4).about("How many alternatives."),
    lure: field.number({ min: 0, max: 1 }).default(0.1).about("The lure's share of the budget."),
  },
  create: ({ size, lure }, { budget }) => ({
    alternatives: size,
    belief: { use: "beta-bernoulli" },
    objective: "cumulative",
    start(random) {
      const values = new Float64Array(size);
      const places = [...values.keys()];
      shuffle(random, places);
      const [decoy, sleeper] = places as [number, number];
      return {
        values,
        advance(step) {
          const isLuring = step < lure * budget;
          values[decoy] = isLuring ? 1 : 0.5;
          values[sleeper] = isLuring ? 0 : 1;
          return undefined;
        },
        draw: ({ index }, noise) => Number(noise.uniform() < values[index]!),
      };
    },
  }),
});
