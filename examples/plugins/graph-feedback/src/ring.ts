import { field } from "@optilearn/core";
import { defineProblem } from "@optilearn/evaluation";

export const ringProblem = defineProblem({
  id: "ring",
  summary:
    "Success probabilities round a ring, where a choice also shows its neighbours' outcomes.",
  options: {
    size: field.integer({ min: 1, max: 10_000 }).default(20).about("How many alternatives."),
    reach: field.integer({ min: 0 }).default(2).about("Neighbours revealed on each side."),
  },
  create: ({ size, reach }) => ({
    alternatives: size,
    belief: { use: "beta-bernoulli" },
    objective: "cumulative",
    start(random) {
      const values = Array.from({ length: size }, () => random.uniform());
      return {
        values,
        draw({ index }, noise) {
          const outcomeOf = (i: number): number => Number(noise.uniform() < values[i]!);
          const value = outcomeOf(index);
          const revealed: Record<string, number> = {};
          for (let distance = 1; distance <= Math.min(reach, size / 2); distance++) {
            for (const i of [(index + distance) % size, (index + size - distance) % size]) {
              revealed[i] ??= outcomeOf(i);
            }
          }
          return { value, revealed };
        },
      };
    },
  }),
});
