import { type Features, field } from "@optilearn/core";
import { drawNormal } from "@optilearn/math";
import { listOf } from "./listing.js";
import { beliefAtScale, noisyValues } from "./noisy-values.js";
import { defineProblem, goalField } from "./problem.js";

export const functionProblem = defineProblem({
  id: "function",
  summary: "Your own function, over a list of alternatives or a space, seen through normal noise.",
  options: {
    value: field
      .callback<(features: never) => number>()
      .about("The true value at some features. Without features, it is given [position]."),
    alternatives: field.alternatives.about("A count, a list or a space, as a learner takes them."),
    optimum: field.number().optional().about("The best value, which a space needs for regrets."),
    noiseSd: field.number({ min: 0 }).default(0).about("Of an outcome about the value."),
    goal: goalField,
  },
  create({ value, alternatives, optimum: given, noiseSd, goal }, { refuse }) {
    function valueAt(features: Features): number {
      const result = value(features as never);
      if (Number.isFinite(result)) return result;
      const where = JSON.stringify(features);
      return refuse("value", `gave ${String(result)} at ${where}; expected a finite number`);
    }
    const smooth = { use: "gaussian-process" };
    const listed = listOf(alternatives);
    if (listed) {
      if (given !== undefined) refuse("optimum", "is only for a space; expected it left out");
      const values = listed.map(({ features }, i) => valueAt(features ?? [i]));
      const belief = listed[0]!.features ? smooth : beliefAtScale(values, noiseSd);
      return { alternatives, belief, goal, start: () => noisyValues(values, noiseSd) };
    }
    const optimum = given ?? refuse("optimum", "is missing; expected the best value in the space");
    return {
      alternatives,
      belief: smooth,
      goal,
      start: () => ({
        optimum,
        valueAt,
        draw: ({ features }, random) => valueAt(features!) + noiseSd * drawNormal(random),
      }),
    };
  },
});
