import { field } from "@optilearn/core";
import { drawExponential, type Random } from "@optilearn/math";
import { defineProblem, type Round } from "../problem.js";
import { altered, problemField, traitsOf } from "./wrapping.js";

const usualDelay = 5;

export const delayedProblem = defineProblem({
  id: "delayed",
  summary: "Another problem, whose outcomes are told late.",
  options: {
    problem: problemField,
    delay: field
      .integer({ min: 0 })
      .optional()
      .about("Further decisions before an outcome is told. 5 if no delay of any kind is given."),
    meanDelay: field
      .number({ above: 0 })
      .optional()
      .about("The mean of a random, geometric delay, so that outcomes overtake each other."),
    batch: field
      .integer({ min: 1 })
      .optional()
      .about("Hold outcomes back until a batch of this many decisions is complete."),
  },
  create({ problem, delay, meanDelay, batch }, setup) {
    const wrapped = setup.problem(problem, "problem");
    const fixed = delay ?? ((meanDelay ?? batch) ? 0 : usualDelay);
    function delayAt(step: number, before: number, random: Random): number {
      const chance = meanDelay ? drawExponential(random) / Math.log1p(1 / meanDelay) : 0;
      const wait = before + fixed + Math.floor(chance);
      return batch ? wait + batch - 1 - ((step + wait) % batch) : wait;
    }
    return {
      ...traitsOf(wrapped),
      start(random) {
        const inner = wrapped.start(random.split("inner"));
        function advance(step: number): Round {
          const round = inner.advance?.(step);
          return { ...round, delay: delayAt(step, round?.delay ?? 0, random) };
        }
        if ("values" in inner) return altered(inner, { advance });
        return {
          get optimum() {
            return inner.optimum;
          },
          fallsWithOutcomes: inner.fallsWithOutcomes,
          valueAt: (point) => inner.valueAt(point),
          draw: (pull, noise) => inner.draw(pull, noise),
          advance,
        };
      },
    };
  },
});
