import { type BeliefSetup, field, type Goal, type ValuesOf } from "@optilearn/core";
import { correlations, type KernelName } from "@optilearn/math";
import type { FeatureLayout } from "../features/feature-layout.js";

const lengthScale = field.number({ above: 0 });

export const options = {
  kernel: field
    .oneOf(...(Object.keys(correlations) as KernelName[]))
    .optional()
    .about(
      "Fixes how correlation falls with distance. By default it is Matérn 5/2, and unless " +
        "lengthScales or sd is given, each feature also has a main effect of its own.",
    ),
  lengthScales: field
    .either(lengthScale, field.list(lengthScale, { minLength: 1 }), field.dictionary(lengthScale))
    .optional()
    .about(
      "Fixes the length scales of the alternatives' features, in their own units: one for all, " +
        "one each, or some by name. Unequal categories are one unit apart.",
    ),
  noiseSd: field
    .number({ min: 0 })
    .optional()
    .about("Fixes the standard deviation of an outcome about its value."),
  sd: field
    .number({ above: 0 })
    .optional()
    .about("Fixes the prior standard deviation of a value about the mean or trend."),
  mean: field.number().optional().about("Fixes the prior mean of every value."),
  trend: field
    .oneOf("constant", "linear")
    .default("constant")
    .about("With linear, the prior mean also has a learnt slope in each numeric feature."),
};

/** The options, with one length scale or undefined for each feature of the alternatives. */
export interface Settings extends Omit<ValuesOf<typeof options>, "lengthScales"> {
  readonly lengthScales: readonly (number | undefined)[];
  readonly goal: Goal;
}

export function settingsOf(
  values: ValuesOf<typeof options>,
  { names }: FeatureLayout,
  refuse: BeliefSetup["refuse"],
  goal: Goal,
): Settings {
  const given = { ...values, goal };
  const { lengthScales } = given;
  if (typeof lengthScales !== "object") {
    return { ...given, lengthScales: names.map(() => lengthScales) };
  }
  if (Array.isArray(lengthScales)) {
    if (lengthScales.length === names.length) return { ...given, lengthScales };
    const expected = `one number, or one for each of the ${names.length} features`;
    refuse("lengthScales", `is a list of ${lengthScales.length}; expected ${expected}`);
  }
  const byName = new Map(Object.entries(lengthScales));
  const stray = [...byName.keys()].find((name) => !names.includes(name));
  if (stray !== undefined) {
    const known = names.map((name) => JSON.stringify(name)).join(", ");
    refuse("lengthScales", `names ${JSON.stringify(stray)}; expected features among ${known}`);
  }
  return { ...given, lengthScales: names.map((name) => byName.get(name)) };
}

/** Whatever is fixed describes the outcomes as they are, except that no noise is none on any scale. */
export function mayWarp({ kernel, lengthScales, sd, noiseSd, mean, trend }: Settings): boolean {
  const isFree = [kernel, sd, mean, ...lengthScales].every((given) => given === undefined);
  return isFree && !noiseSd && trend === "constant";
}
