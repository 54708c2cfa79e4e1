import { field, type Setup, type ValueOf } from "@optilearn/core";
import { normalCdf } from "@optilearn/math";

export const parameterPriorField = field.either(
  field.record({ mean: field.number(), sd: field.number({ min: 0 }) }),
  field.record({ low: field.number(), high: field.number(), log: field.boolean().default(false) }),
  field.callback<(probability: number) => number>(),
);

/** The function that turns a standard normal into a draw from the prior. */
export function transformOf(
  prior: ValueOf<typeof parameterPriorField>,
  option: string,
  refuse: Setup["refuse"],
): (z: number) => number {
  if (typeof prior === "function") {
    return (z) => prior(Math.max(Number.MIN_VALUE, Math.min(normalCdf(z), 1 - Number.EPSILON)));
  }
  if ("mean" in prior) return (z) => prior.mean + prior.sd * z;
  const { low, high, log } = prior;
  if (high < low) refuse(`${option}.high`, `is ${high}; expected at least the low of ${low}`);
  if (log && low <= 0) refuse(`${option}.low`, `is ${low}; expected above 0 on a log scale`);
  return log
    ? (z) => low * (high / low) ** normalCdf(z)
    : (z) => Math.min(high, low + (high - low) * normalCdf(z));
}
