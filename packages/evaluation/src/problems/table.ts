import { field } from "@optilearn/core";
import { averageOf, beliefAtScale, scaleOf } from "./noisy-values.js";
import { defineProblem, goalField } from "./problem.js";

export const tableProblem = defineProblem({
  id: "table",
  summary: "Your own results. An experiment gives one of its row's outcomes, picked at random.",
  options: {
    rows: field
      .list(
        field.record({
          id: field.string().optional(),
          features: field.features.optional(),
          outcomes: field.list(field.number(), { minLength: 1 }),
        }),
        { minLength: 1 },
      )
      .about("One per alternative: { id, features, outcomes }. Its value is their average."),
    goal: goalField,
  },
  create({ rows, goal }) {
    const values = rows.map(({ outcomes }) => averageOf(outcomes));
    const variances = rows.map(({ outcomes }, i) =>
      averageOf(outcomes.map((outcome) => (outcome - values[i]!) ** 2)),
    );
    // Outcomes with no spread still get a little noise, as some policies divide by it.
    const noiseSd = Math.max(Math.sqrt(averageOf(variances)), 1e-6 * scaleOf(values).sd);
    return {
      alternatives: rows.map(({ id, features }, i) => ({ id: id ?? `${i}`, features })),
      belief: rows[0]!.features ? { use: "gaussian-process" } : beliefAtScale(values, noiseSd),
      goal,
      start: () => ({
        values,
        draw({ index }, random) {
          const { outcomes } = rows[index]!;
          return outcomes[random.integer(outcomes.length)]!;
        },
      }),
    };
  },
});
