import { field } from "@optilearn/core";
import { drawNormal } from "@optilearn/math";
import { defineProblem } from "../problem.js";
import { altered, drawAt, listedProblem, problemField } from "./wrapping.js";

/** Folds a free walk into the range, which makes it a walk that bounces off the ends. */
function reflect(x: number, [low, high]: readonly [number, number]): number {
  if (x >= low && x <= high) return x;
  if (high === Infinity) return 2 * low - x;
  if (low === -Infinity) return 2 * high - x;
  const width = high - low;
  return Math.max(low, high - Math.abs((Math.abs(x - low) % (2 * width)) - width));
}

export const driftingProblem = defineProblem({
  id: "drifting",
  summary: "Another problem, whose values all take a random step between decisions.",
  options: {
    problem: problemField,
    driftSd: field.number({ min: 0 }).default(0.1).about("Of a step, in the units of the values."),
    decay: field.number({ min: 0, max: 1 }).default(1).about("Multiplies each value at each step."),
  },
  create({ problem, driftSd, decay }, setup) {
    const { traits, start } = listedProblem(problem, setup);
    const { belief, objective = "cumulative" } = traits;
    return {
      ...traits,
      belief:
        belief.use === "normal" ? { ...belief, use: "transient-normal", driftSd, decay } : belief,
      objective,
      start(random) {
        const inner = start(random);
        const { range = [-Infinity, Infinity] } = inner;
        const offsets: number[] = [];
        const weights: number[] = [];
        let { values } = inner;
        return altered(
          inner,
          {
            draw: (pull, noise) => drawAt(inner, values[pull.index]!, pull, noise),
            advance(step) {
              const round = inner.advance?.(step);
              values = Float64Array.from(inner.values, (value, i) => {
                // A value is first met as the inner problem gives it.
                const isNew = i === offsets.length;
                offsets[i] = isNew ? 0 : decay * offsets[i]! + driftSd * drawNormal(random);
                weights[i] = isNew ? 1 : decay * weights[i]!;
                return reflect(weights[i] * value + offsets[i], range);
              });
              return round;
            },
          },
          () => values,
        );
      },
    };
  },
});
