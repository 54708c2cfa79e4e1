import { box, type Features, field } from "@optilearn/core";
import { defineProblem } from "@optilearn/evaluation";
import { drawNormal } from "@optilearn/math";

const curve = (x: number): number => (Math.sin(13 * x) * Math.sin(27 * x) + 1) / 2;
const peak = 0.867526208;

/** The example of Bubeck, Munos, Stoltz and Szepesvári, X-Armed Bandits, averaged over dimensions. */
export const doubleSineProblem = defineProblem({
  id: "double-sine",
  summary: "A product of two sines on the unit cube, with many peaks of nearly the same height.",
  options: {
    dimensions: field.integer({ min: 1, max: 100 }).default(1).about("Named x1, x2 and so on."),
    noiseSd: field.number({ min: 0 }).default(0.1).about("Of an outcome about the value."),
  },
  create({ dimensions, noiseSd }) {
    const names = Array.from({ length: dimensions }, (_, k) => `x${k + 1}`);
    const parameters = Object.fromEntries(names.map((name) => [name, { min: 0, max: 1 }]));
    const valueAt = (point: Features): number =>
      Object.values(point).reduce((sum: number, x) => sum + curve(Number(x)), 0) / dimensions;
    return {
      // A tree search brings its own points. The candidates are for policies that do not.
      alternatives: box({ parameters, candidates: 10, renew: false }),
      belief: { use: "normal", mean: 0.5, sd: 0.3, noiseSd },
      objective: "cumulative",
      start: () => ({
        optimum: curve(peak),
        valueAt,
        draw: ({ features }, noise) => valueAt(features!) + noiseSd * drawNormal(noise),
      }),
    };
  },
});
