import { field, limits, type Setup, type ValuesOf } from "@optilearn/core";
import { goalField } from "./problem.js";

const positive = field.perAlternative({ above: 0 }).optional();
const spread = field.perAlternative({ min: 0 }).optional();
const weight = field.number({ above: 0 });

export const armOptions = {
  family: field
    .oneOf("normal", "bernoulli", "poisson", "exponential", "uniform", "categorical")
    .default("normal")
    .about("The distribution of an outcome."),
  count: field
    .integer({ min: 1, max: limits.alternatives })
    .optional()
    .about("How many alternatives. By default as many as the lists have, or else 10."),
  values: field
    .list(field.number(), { minLength: 1 })
    .optional()
    .about("Fixed true values. If left out, each run draws them from the prior."),
  shuffle: field.boolean().default(false).about("Deal the fixed truths out anew in each run."),
  mean: field.perAlternative().optional().about("Normal: the prior mean, by default 0."),
  sd: spread.about("Normal: the prior's standard deviation, by default 1."),
  noiseSd: spread.about("Normal: of an outcome about the value, by default 1."),
  alpha: positive.about("Bernoulli: prior successes, by default 1."),
  beta: positive.about("Bernoulli: prior failures, by default 1."),
  shape: positive.about("Of the gamma prior of a rate (1), or the Pareto prior of uniform (3)."),
  rate: positive.about("Poisson and exponential: of the gamma prior, by default 1."),
  scale: positive.about("Uniform: the least that the endpoint can be, by default 1."),
  probabilities: field
    .matrix({ min: 0, max: 1 })
    .optional()
    .about("Categorical: fixed chances of the levels, a row per alternative."),
  concentration: field
    .either(weight, field.list(weight, { minLength: 2 }), field.matrix({ above: 0 }))
    .optional()
    .about("Categorical: the Dirichlet prior, as one number (1), one row, or a row each."),
  levels: field
    .list(field.number(), { minLength: 2 })
    .optional()
    .about("Categorical: the outcomes. By default 1, 2, … up to the length of a row, or to 5."),
  goal: goalField,
};

export type ArmOptions = ValuesOf<typeof armOptions>;

const usualCount = 10;

/** An option of another family would be ignored, and the user misled. */
export function refuseOthers(options: ArmOptions, own: string[], refuse: Setup["refuse"]): void {
  const known = ["family", "count", "shuffle", "goal", ...own];
  const stray = Object.keys(options).find((name) => !known.includes(name));
  if (stray === undefined) return;
  refuse(stray, `does not apply to the family "${options.family}"; expected ${own.join(", ")}`);
}

/** The number of alternatives, on which `count` and every list must agree. */
export function countOf(
  given: number | undefined,
  options: Readonly<Record<string, number | readonly unknown[] | undefined>>,
  refuse: Setup["refuse"],
): number {
  let count = given;
  for (const [name, list] of Object.entries(options)) {
    if (typeof list !== "object" || list.length === (count ??= list.length)) continue;
    refuse(name, `is a list of ${list.length}; expected one for each of the ${count} alternatives`);
  }
  return count ?? usualCount;
}
