import { defineScorer, field, noise, type Situation, spread } from "@optilearn/core";
import { logExpectedExcess } from "@optilearn/math";
import { normalMoments } from "./normal-moments.js";

/** The mean of the alternative that looks best to the cautious, among those observed if any is. */
function effectiveBest({ belief, active, counts }: Situation, caution: number): number {
  const { means, variances } = normalMoments(belief);
  const observed = Array.from(active).filter((i) => counts[i]! > 0);
  let bestUtility = -Infinity;
  let bestMean = -Infinity;
  for (const i of observed.length > 0 ? observed : active) {
    const mean = means[i]!;
    const utility = caution === 0 ? mean : mean - caution * Math.sqrt(variances[i]!);
    if (utility > bestUtility || (utility === bestUtility && mean > bestMean)) {
      bestUtility = utility;
      bestMean = mean;
    }
  }
  return bestMean;
}

/** log(1 − noiseSd/√(variance + noiseSd²)), in a form that does not cancel under heavy noise. */
function logNoisePenalty(variance: number, noiseVariance: number): number {
  if (variance === 0) return -Infinity;
  if (variance === Infinity) return 0;
  const ratio = noiseVariance / variance;
  return -Math.log1p(ratio) - Math.log1p(Math.sqrt(1 / (1 + 1 / ratio)));
}

/**
 * Sequential kriging: expected improvement over the effective best point, scaled down where the
 * noise is large beside what is left to learn.
 *
 * It suits noisy experiments on a table too large for the knowledge gradient. With no noise it is
 * the expected improvement over the best observation. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.7.2.
 */
export const sequentialKriging = defineScorer({
  id: "sequential-kriging",
  summary: "Expected improvement over the effective best point, adjusted for noise.",
  policyClass: "DLA",
  needs: [spread, noise],
  options: {
    caution: field
      .number({ min: 0 })
      .default(1)
      .about("The effective best has the best mean after a penalty of this many sds."),
  },
  create: ({ caution }) => ({
    logarithmic: true,
    score(situation, into) {
      const { belief, eligible } = situation;
      const normal = normalMoments(belief);
      const { variances } = belief.use(spread);
      const noises = belief.use(noise);
      const best = effectiveBest(situation, caution);
      for (const i of eligible) {
        into[i] =
          logExpectedExcess(normal.means[i]! - best, Math.sqrt(normal.variances[i]!)) +
          logNoisePenalty(variances[i]!, noises.noiseVariance(i));
      }
    },
  }),
});
