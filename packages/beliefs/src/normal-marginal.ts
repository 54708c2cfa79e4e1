import { normalQuantile } from "@optilearn/math";

/** A normal belief about one number. */
export interface Marginal {
  readonly mean: number;
  readonly sd: number;
}

/** A value that is certain is all of its quantiles, those at 0 and 1 too. */
export function quantileOf({ mean, sd }: Marginal, probability: number): number {
  return mean + (sd > 0 ? sd * normalQuantile(probability) : 0);
}
