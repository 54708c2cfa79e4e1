import { field, limits } from "@optilearn/core";
import { correlations, drawNormal, type KernelName, semidefiniteRoot } from "@optilearn/math";
import { gridOf, ticks } from "./grid.js";
import { noisyValues } from "./noisy-values.js";
import { defineProblem, goalField } from "./problem.js";

export const surfaceProblem = defineProblem({
  id: "surface",
  summary: "Truths drawn from a Gaussian process, on a grid over the unit interval or square.",
  options: {
    dimensions: field.integer({ min: 1, max: 2 }).default(1).about("A line or a square."),
    points: field
      .integer({ min: 2 })
      .optional()
      .about("On each side of the grid. By default 50 on a line, and 10 on a square."),
    kernel: field
      .oneOf(...(Object.keys(correlations) as KernelName[]))
      .default("squared-exponential")
      .about("How correlation falls with distance."),
    lengthScale: field.number({ min: 1e-9 }).default(0.2).about("As a share of a side."),
    mean: field.number().default(0).about("The prior mean."),
    sd: field.number({ min: 0 }).default(1).about("The prior's standard deviation."),
    noiseSd: field.number({ min: 0 }).default(1).about("Of an outcome about the value."),
    goal: goalField,
  },
  create(options, { refuse }) {
    const { dimensions, kernel, lengthScale, mean, sd, noiseSd, goal } = options;
    const { points = dimensions === 1 ? 50 : 10 } = options;
    const size = points ** dimensions;
    if (size > limits.denseAlternatives) {
      refuse(
        "points",
        `gives ${size} alternatives; expected at most ${limits.denseAlternatives}, so use fewer`,
      );
    }
    const side = ticks(0, 1, points);
    const alternatives = gridOf(dimensions === 1 ? { x: side } : { x: side, y: side });
    const matrix = new Float64Array(size * size).map((_, at) => {
      const a = alternatives[Math.floor(at / size)]!.features;
      const b = alternatives[at % size]!.features;
      const distance = Math.hypot(a.x! - b.x!, (a.y ?? 0) - (b.y ?? 0)) / lengthScale;
      return correlations[kernel].at(distance * distance);
    });
    const { root, rank } = semidefiniteRoot(matrix, size, true)!;
    const covariance = { kernel, lengthScale, sd };
    return {
      alternatives,
      belief: { use: "correlated-normal", mean, covariance, noiseSd },
      goal,
      start(random) {
        const shocks = new Float64Array(rank).map(() => sd * drawNormal(random));
        const values = alternatives.map((_, i) =>
          shocks.reduce((sum, shock, k) => sum + root[i * rank + k]! * shock, mean),
        );
        return noisyValues(values, noiseSd);
      },
    };
  },
});
