import { type Features, field, type Setup, type ValueOf } from "@optilearn/core";
import { correlations, type KernelName } from "@optilearn/math";
import { FeatureLayout, type FeatureRow } from "../features/feature-layout.js";
import type { Likeness } from "./feature-covariance.js";

const positive = field.number({ above: 0 });
export const lengthScaleField = field.either(
  positive,
  field.list(positive),
  field.dictionary(positive),
);

/**
 * Correlation that falls with the distance in length scales. Unequal categories are one unit
 * apart, and alternatives with no features stand at their positions 0, 1, 2 and so on.
 */
export function distanceKernel(
  options: { kernel: KernelName; lengthScale: ValueOf<typeof lengthScaleField>; sd: number },
  example: Features | undefined,
  refuse: Setup["refuse"],
): Likeness<FeatureRow> {
  const { kernel, lengthScale, sd } = options;
  const layout = new FeatureLayout(example ?? [0], "features");
  const { names, isCategory } = layout;
  const given = new Map(
    typeof lengthScale === "number"
      ? names.map((name) => [name, lengthScale])
      : Object.entries(lengthScale),
  );
  if (given.size !== names.length || !names.every((name) => given.has(name))) {
    const expected = `one number, or one for each of the features ${JSON.stringify(names)}`;
    refuse("covariance.lengthScale", `does not match the features; expected ${expected}`);
  }
  const scales = names.map((name) => given.get(name)!);
  const correlation = correlations[kernel];
  return {
    sdName: "sd",
    sd,
    place: (features, index) => layout.row(features ?? [index]),
    between({ point: a, sd: sdA }, { point: b, sd: sdB }) {
      let squared = 0;
      for (let j = 0; j < scales.length; j++) {
        const gap = isCategory[j] ? Number(a[j] !== b[j]) : (a[j] as number) - (b[j] as number);
        squared += (gap / scales[j]!) ** 2;
      }
      // Every correlation has underflowed by the cap, and Matérn's is NaN at infinity.
      return sdA * sdB * correlation.at(Math.min(squared, 1e12));
    },
  };
}
