import { field } from "@optilearn/core";
import { defineProblem } from "@optilearn/evaluation";
import { drawExponential } from "@optilearn/math";

const lightShape = 10;

/** The values are the means, so the usual regrets count the heavy tail as a mistake. */
export const heavyTailProblem = defineProblem({
  id: "heavy-tail",
  summary: "Pareto rewards, where the alternative with the lowest mean has the heaviest tail.",
  options: {
    size: field.integer({ min: 2, max: 10_000 }).default(5).about("How many alternatives."),
    shape: field
      .number({ above: 1, below: lightShape })
      .default(2.5)
      .about(`Of the heavy tail; lower is heavier. The others have ${lightShape}.`),
  },
  create: ({ size, shape }) => ({
    alternatives: size,
    belief: { use: "normal", mean: 1 },
    objective: "cumulative",
    start(random) {
      const heavy = random.integer(size);
      const values = Array.from({ length: size }, (_, i) => (i === heavy ? 1 : 1.2));
      return {
        values,
        draw({ index }, noise) {
          const tail = index === heavy ? shape : lightShape;
          const minimum = (values[index]! * (tail - 1)) / tail;
          return minimum * Math.exp(drawExponential(noise) / tail);
        },
      };
    },
  }),
});
