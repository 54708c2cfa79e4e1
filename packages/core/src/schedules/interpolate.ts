import * as field from "../options/fields.js";
import type { Schedule } from "./schedule.js";

export const interpolationOptions = {
  from: field.number().about("The value at the first decision."),
  to: field.number().default(0).about("The value that it tends to."),
  whole: field.boolean().default(false).about("Round it, for an option that is a whole number."),
};

/** Moves from one value to another as `left` falls from 1 with the steps, and never rises. */
export function interpolate(
  { from, to, whole }: { readonly from: number; readonly to: number; readonly whole: boolean },
  left: (step: number) => number,
): Schedule {
  const valueAt = (step: number): number => {
    const share = left(step);
    const value = share * from + (1 - share) * to;
    return whole
      ? Math.round(value)
      : Math.min(Math.max(from, to), Math.max(Math.min(from, to), value));
  };
  return { extremes: [0, 1, Number.MAX_SAFE_INTEGER].map(valueAt), valueAt };
}
