// The test functions of Wang and Powell's MOLTE, in their usual forms and their own units.
import { field } from "@optilearn/core";
import { gridOf, ticks } from "../grid.js";
import { beliefAtScale, extentOf, noisyValues } from "../noisy-values.js";
import { defineProblem } from "../problem.js";

const { cos, E, exp, log10, PI, sin, sqrt } = Math;

interface Landscape {
  readonly id: string;
  readonly summary: string;
  readonly x?: readonly [low: number, high: number];
  readonly y?: readonly [low: number, high: number];
  readonly height: (x: number, y: number) => number;
}

const options = {
  points: field.integer({ min: 2, max: 1000 }).default(13).about("On each side of the grid."),
  noiseSd: field
    .number({ min: 0 })
    .optional()
    .about("Of an outcome about the value. By default a tenth of the range of the values."),
};

function landscape({
  id,
  summary,
  x = [-3, 3],
  y = x,
  height,
}: Landscape): ReturnType<typeof defineProblem<typeof options>> {
  return defineProblem({
    id,
    summary,
    options,
    create({ points, noiseSd: given }) {
      const alternatives = gridOf({ x: ticks(...x, points), y: ticks(...y, points) });
      const values = alternatives.map(({ features }) => height(features.x!, features.y!));
      const [low, high] = extentOf(values);
      const noiseSd = given ?? (high - low) / 10;
      const belief = beliefAtScale(values, noiseSd);
      return { alternatives, belief, goal: "minimize", start: () => noisyValues(values, noiseSd) };
    },
  });
}

export const goldsteinProblem = landscape({
  id: "goldstein",
  summary: "Minimise the Goldstein–Price function, whose values span six orders of magnitude.",
  x: [-2, 2],
  height: (x, y) =>
    (1 + (x + y + 1) ** 2 * (19 - 14 * (x + y) + 3 * (x + y) ** 2)) *
    (30 + (2 * x - 3 * y) ** 2 * (18 - 16 * (2 * x - 3 * y) + 3 * (2 * x - 3 * y) ** 2)),
});

export const braninProblem = landscape({
  id: "branin",
  summary: "Minimise the Branin function, a curved valley with three minima.",
  x: [-5, 10],
  y: [0, 15],
  height: (x, y) =>
    (y - 5.1 * (x / (2 * PI)) ** 2 + (5 * x) / PI - 6) ** 2 + 10 * (1 - 1 / (8 * PI)) * cos(x) + 10,
});

export const ackleyProblem = landscape({
  id: "ackley",
  summary: "Minimise the Ackley function, a rippled funnel.",
  height: (x, y) =>
    20 * (1 - exp(-0.2 * sqrt((x * x + y * y) / 2))) +
    (E - exp((cos(2 * PI * x) + cos(2 * PI * y)) / 2)),
});

export const hyperEllipsoidProblem = landscape({
  id: "hyper-ellipsoid",
  summary: "Minimise the axis-parallel hyper-ellipsoid, a smooth bowl.",
  height: (x, y) => x * x + 2 * y * y,
});

function pinterTerm(weight: number, own: number, other: number): number {
  const a = other * sin(own) - own + sin(other);
  const b = other * other - 2 * own + 3 * other - cos(own) + 1;
  return weight * (own * own + 20 * sin(a) ** 2 + log10(1 + weight * b * b));
}

export const pinterProblem = landscape({
  id: "pinter",
  summary: "Minimise Pintér's function, a bowl with irregular ridges.",
  height: (x, y) => pinterTerm(1, x, y) + pinterTerm(2, y, x),
});

export const rastriginProblem = landscape({
  id: "rastrigin",
  summary: "Minimise the Rastrigin function, a bowl with a local minimum near every whole point.",
  height: (x, y) => 20 + x * x + y * y - 10 * (cos(2 * PI * x) + cos(2 * PI * y)),
});
