import {
  type BeliefSetup,
  decode,
  type Features,
  field,
  type InputOf,
  OptilearnError,
  type ValueOf,
} from "@optilearn/core";
import { correlations, type KernelName } from "@optilearn/math";
import type { FeatureRow } from "../features/feature-layout.js";
import { average } from "../newcomer.js";
import { checkDenseSize, readCovariance } from "./covariance.js";
import { distanceKernel, lengthScaleField } from "./distance-kernel.js";
import { expertCovariance } from "./expert-correlation.js";
import { FeatureCovariance, type Likeness } from "./feature-covariance.js";
import { GivenCovariance } from "./given-covariance.js";
import type { PriorCovariance } from "./prior-covariance.js";
import { sharedMembers } from "./shared-members.js";

// One record for all recipes, since a choice among records would blame the wrong one for a fault.
const recipeField = field.record({
  kernel: field
    .oneOf(...(Object.keys(correlations) as KernelName[]))
    .optional()
    .about("How correlation falls with the distance between features."),
  lengthScale: lengthScaleField.optional().about("In the features' units: one, or one each."),
  sd: field
    .perAlternative({ min: 0 })
    .optional()
    .about("With kernel or correlation; 1 if left out."),
  memberSd: field.number({ min: 0 }).optional().about("Of one member's effect on a subset."),
  ownSd: field.perAlternative({ min: 0 }).optional().about("Of what members leave unexplained."),
  correlation: field.matrix({ min: -1, max: 1 }).optional().about("A correlation matrix."),
  repair: field.boolean().optional().about("Replace an impossible correlation by the nearest."),
});
type Recipe = ValueOf<typeof recipeField>;

/** The key that picks each recipe, and the others that go with it. */
const recipes = {
  kernel: ["lengthScale", "sd"],
  memberSd: ["ownSd"],
  correlation: ["sd", "repair"],
};

export const covarianceField = field.either(field.matrix(), recipeField);
export type CovarianceForm = InputOf<typeof covarianceField>;

interface Surroundings {
  readonly alternatives: Pick<BeliefSetup["alternatives"], "size" | "features">;
  readonly refuse: BeliefSetup["refuse"];
}

function checkKeys(recipe: Recipe, refuse: Surroundings["refuse"]): void {
  const [lead, others] =
    Object.entries(recipes).find(([key]) => key in recipe) ??
    refuse("covariance", "names no recipe; expected the key kernel, memberSd or correlation");
  const stray = Object.keys(recipe).find((key) => key !== lead && !others.includes(key));
  if (stray) {
    refuse(`covariance.${stray}`, `does not go with ${lead}; expected ${others.join(" or ")}`);
  }
}

function given(matrix: Float64Array, size: number): PriorCovariance {
  const sds = Array.from({ length: size }, (_, i) => Math.sqrt(matrix[i * size + i]!));
  return new GivenCovariance(matrix, size, average(sds));
}

function fromRecipe(recipe: Recipe, { alternatives, refuse }: Surroundings): PriorCovariance {
  checkKeys(recipe, refuse);
  const { kernel, memberSd, correlation, repair = false } = recipe;
  const { size } = alternatives;
  const sdName = memberSd === undefined ? "sd" : "ownSd";
  const sd = recipe[sdName] ?? (memberSd === undefined ? 1 : 0);
  const sds = typeof sd === "number" ? new Array<number>(size).fill(sd) : sd;
  if (sds.length !== size) {
    refuse(`covariance.${sdName}`, `is a list of ${sds.length}; expected one number, or ${size}`);
  }
  if (correlation) return given(expertCovariance({ correlation, repair }, sds, refuse), size);

  let likeness: Likeness<FeatureRow>;
  const example = alternatives.features(0);
  if (kernel) {
    const lengthScale =
      recipe.lengthScale ??
      refuse("covariance.lengthScale", "is missing; expected a distance in the features' units");
    likeness = distanceKernel({ kernel, lengthScale, sd: average(sd) }, example, refuse);
  } else {
    likeness = sharedMembers(
      { memberSd: memberSd!, ownSd: average(sd) },
      example ?? refuse("covariance.memberSd", "needs alternatives whose features mark members"),
    );
  }
  const sites = sds.map((sd, i) => ({ point: likeness.place(alternatives.features(i), i), sd }));
  return new FeatureCovariance(likeness, sites);
}

export function followsFeatures(form: ValueOf<typeof covarianceField> | undefined): boolean {
  return form !== undefined && ("kernel" in form || "memberSd" in form);
}

/** The identity if there is no form. */
export function priorCovariance(
  form: ValueOf<typeof covarianceField> | undefined,
  surroundings: Surroundings,
): PriorCovariance {
  const { size } = surroundings.alternatives;
  checkDenseSize(size);
  if (form && !("length" in form)) return fromRecipe(form, surroundings);
  const matrix = form
    ? readCovariance(form, size, "covariance", surroundings.refuse)
    : new Float64Array(size * size).map((_, k) => (k % (size + 1) === 0 ? 1 : 0));
  return given(matrix, size);
}

const alternativesField = field.either(
  field.integer({ min: 1 }),
  field.list(field.features, { minLength: 1 }),
);

/**
 * The matrix that a form of `correlated-normal`'s `covariance` stands for, to inspect or combine.
 * `alternatives` is the features of each, or a count.
 */
export function covarianceMatrix(
  form: CovarianceForm,
  alternatives: number | readonly Features[],
): number[][] {
  const all = decode(alternativesField, alternatives, "alternatives");
  const size = typeof all === "number" ? all : all.length;
  const matrix = priorCovariance(decode(covarianceField, form, "covariance"), {
    alternatives: { size, features: (i) => (typeof all === "number" ? undefined : all[i]) },
    refuse(option, problem) {
      throw new OptilearnError("invalid-option", `${option} ${problem}.`);
    },
  }).matrix();
  return Array.from({ length: size }, (_, i) => [...matrix.subarray(i * size, (i + 1) * size)]);
}
