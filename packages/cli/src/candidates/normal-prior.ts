import type { Measurements } from "./measurements.js";

/**
 * A prior for unrelated alternatives, by moments. The noise is the pooled spread of replicates;
 * without any, it is taken to be half of the variance seen. The prior is never narrower than the
 * noise, since a few averages that happen to agree do not show that the alternatives are equal.
 */
export function normalPrior(measurements: Measurements): {
  mean: number;
  sd: number;
  noiseSd: number;
} {
  const { candidates, outcomes, averages } = measurements;
  const measured = averages.filter((average) => !Number.isNaN(average));
  const mean = measured.reduce((sum, average) => sum + average / measured.length, 0);
  const between = measured.reduce((sum, average) => sum + (average - mean) ** 2, 0);
  const variance = between / Math.max(1, measured.length - 1);

  let within = 0;
  let freedom = -measured.length;
  outcomes.forEach((outcome, row) => {
    if (Number.isNaN(outcome)) return;
    within += (outcome - averages[candidates.ofRow[row]!]!) ** 2;
    freedom++;
  });
  const noiseVariance = within > 0 ? within / freedom : variance / 2 || mean ** 2 || 1;
  return {
    mean,
    sd: Math.sqrt(Math.max(variance, noiseVariance)),
    noiseSd: Math.sqrt(noiseVariance),
  };
}
