import type { Belief, Noise, OutcomeSummary, Spread, Warning } from "@optilearn/core";
import { figure } from "./figure.js";

/** In standard errors. Chance reaches it once in two million alternatives. */
const farthest = 5;

/**
 * Warns if an alternative's own average is far from its mean: the model cannot take the shape of
 * the data. It suits beliefs whose values are the means of the outcomes.
 */
export function poorFit(
  belief: Pick<Belief, "means"> & Spread & Noise,
  seen: OutcomeSummary,
  { isNormal }: { readonly isNormal: boolean },
  remedy = "Give it a wider prior or more features, or leave the belief out",
): Warning[] {
  for (const [i, { count, mean, scatter }] of seen.tallies) {
    if (!isNormal && count < 30) continue;
    const noise = Math.max(belief.noiseVariance(i), scatter / count);
    const sd = Math.sqrt(noise / count + belief.variances[i]!);
    if (!(Math.abs(mean - belief.means[i]!) > farthest * sd + 1e-6 * Math.abs(mean))) continue;
    const message =
      `The model does not fit: it puts an alternative at ${figure(belief.means[i]!)} whose ` +
      `outcomes average ${figure(mean)}. ${remedy}.`;
    return [{ code: "poor-fit", message, alternative: seen.idOf(i) }];
  }
  return [];
}
