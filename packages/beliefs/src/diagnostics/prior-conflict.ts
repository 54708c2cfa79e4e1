import type { Belief, OutcomeSummary, Quantiles, Spread, Warning } from "@optilearn/core";
import { normalCdf } from "@optilearn/math";
import { chiSquareScore } from "./chi-square.js";
import { figure } from "./figure.js";

/** The chance of a false alarm, over all alternatives, if the prior is right. */
const level = 0.01;

export interface PriorShape {
  /** Whether the values and the noise are normal, so that the means move normally too. */
  readonly isNormal: boolean;
  readonly isIndependent: boolean;
}

/**
 * Warns if the data have moved a mean further than the prior allows. Under any prior, a move has
 * the mean 0 and the variance that has been lost, however the alternatives were chosen.
 */
export function priorConflict(
  belief: Pick<Belief, "means"> & Spread,
  seen: OutcomeSummary,
  { isNormal, isIndependent }: PriorShape,
): Warning[] {
  if (seen.tallies.size === 0) return [];
  const prior = seen.prior() as Belief & Spread & Quantiles;
  const tail = level / seen.tallies.size / 2;
  let [worst, worstScore, squares, tested, isRefuted] = [0, 0, 0, 0, false];
  for (const [i, { count }] of seen.tallies) {
    const [start, variance] = [prior.means[i]!, prior.variances[i]!];
    const move = belief.means[i]! - start;
    const learnt = 1 - belief.variances[i]! / variance || 1;
    // A few skewed outcomes can move a mean far and leave its variance as it was.
    const share = isNormal ? learnt : count >= 30 && learnt > 0 ? Math.max(learnt, 1 / 16) : 1;
    if (!(variance > 0 && share > 1e-9)) continue;
    const reach = move / Math.sqrt(share);
    const score = Math.abs(reach) / Math.sqrt(variance < Infinity ? variance : Number.MIN_VALUE);
    squares += score * score;
    tested++;
    const isOutside =
      score > 2 &&
      (isNormal
        ? normalCdf(-score) < tail
        : start + reach < prior.quantile(i, tail) || start + reach > prior.quantile(i, 1 - tail));
    if (isOutside ? !isRefuted || score > worstScore : !isRefuted && score > worstScore) {
      [worst, worstScore, isRefuted] = [i, score, isOutside];
    }
  }
  const areAllFar =
    isNormal &&
    isIndependent &&
    squares > 4 * tested &&
    normalCdf(-chiSquareScore(squares, tested)) < level / 10;
  if (!isRefuted && !areAllFar) return [];
  const expected = `${figure(prior.means[worst]!)} ± ${figure(Math.sqrt(prior.variances[worst]!))}`;
  const message =
    `The data contradict the prior: it expected ${expected} of an alternative that now ` +
    `stands at ${figure(belief.means[worst]!)}. Alternatives with few outcomes are misjudged. ` +
    "Set the prior to the scale of your outcomes, or leave the belief out.";
  return [{ code: "prior-conflict", message, alternative: seen.idOf(worst) }];
}
