import { empiricalPrior } from "optilearn";
import type { Measurements } from "./measurements.js";

/** A prior for unrelated candidates, from the rows that have been run. */
export function normalPrior({ candidates, outcomes }: Measurements): {
  mean: number;
  sd: number;
  noiseSd: number;
} {
  const observations = Array.from(outcomes, (outcome, row) => ({
    alternative: String(candidates.ofRow[row]),
    outcome,
  })).filter(({ outcome }) => !Number.isNaN(outcome));
  if (observations.length === 0) return { mean: 0, sd: 1, noiseSd: 1 };
  const { mean, sd, noiseSd } = empiricalPrior("normal", observations);
  return { mean, sd, noiseSd };
}
