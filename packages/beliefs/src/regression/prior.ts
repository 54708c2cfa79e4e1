import { type BeliefSetup, field, type ValuesOf } from "@optilearn/core";
import { semidefiniteRoot } from "@optilearn/math";
import { readCovariance } from "../correlated/covariance.js";
import { average } from "../newcomer.js";
import { checkCoefficientCount, Coefficients } from "./coefficients.js";
import { Design } from "./design.js";
import { Regression } from "./regression.js";

export const priorOptions = {
  mean: field
    .either(field.number(), field.list(field.number(), { minLength: 1 }))
    .default(0)
    .about("The prior mean of the features' coefficients: one number for all, or a list."),
  covariance: field
    .either(field.number({ min: 0 }), field.matrix())
    .default(1)
    .about("Their prior covariance: one variance for all, or a matrix, which may be singular."),
  contextVariance: field
    .number({ min: 0 })
    .optional()
    .about("The prior variance of each context coefficient; the features' average if left out."),
};

/** What may come with a new alternative, for the coefficients that it brings. */
export const newcomerShape = {
  mean: field.number().optional(),
  sd: field.number({ min: 0 }).optional(),
};

export function priorRegression(
  { mean, covariance, contextVariance }: ValuesOf<typeof priorOptions>,
  { alternatives, refuse }: BeliefSetup,
): Regression {
  if (alternatives.features(0) === undefined) checkCoefficientCount(alternatives.size);
  const design = Design.of(alternatives);
  const { size } = design.terms;
  checkCoefficientCount(size);
  if (typeof mean !== "number" && mean.length !== size) {
    refuse(
      "mean",
      `is a list of ${mean.length}; expected one number, or one for each of the ${size} coefficients of the features`,
    );
  }
  const means = new Float64Array(size).map((_, i) => (typeof mean === "number" ? mean : mean[i]!));
  const root = new Float64Array(size * size);
  if (typeof covariance === "number") {
    for (let i = 0; i < size; i++) root[i * size + i] = Math.sqrt(covariance);
  } else {
    const matrix = readCovariance(covariance, size, "covariance", refuse);
    const { root: narrow, rank } = semidefiniteRoot(matrix, size)!;
    for (let i = 0; i < size; i++) root.set(narrow.subarray(i * rank, (i + 1) * rank), i * size);
  }
  const variance =
    typeof covariance === "number" ? covariance : average(covariance.map((row, i) => row[i]!));
  return new Regression(design, new Coefficients(means, root), {
    feature: { mean: average(mean), sd: Math.sqrt(variance) },
    featureSds:
      typeof covariance === "number" ? [] : covariance.map((row, i) => Math.sqrt(row[i]!)),
    context: { mean: 0, sd: Math.sqrt(contextVariance ?? variance) },
  });
}
