import type { Belief, Noise, OutcomeSummary, OutcomeTally, Warning } from "@optilearn/core";
import { chiSquareScore } from "./chi-square.js";
import { figure } from "./figure.js";

/** In standard errors. Chance reaches it once in 10,000 times on either side. */
const farthest = 3.72;
/** Ratios of variances between these mislead little, however sure they are. */
const tolerated = { low: 1 / 5, high: 2 };

/** Whether a sum of squared standard errors is too far from what its degrees of freedom allow. */
export function isMisjudged(squares: number, degrees: number): boolean {
  const ratio = squares / degrees;
  if (degrees < 2 || (ratio > tolerated.low && ratio < tolerated.high)) return false;
  return Math.abs(chiSquareScore(squares, degrees)) > farthest;
}

/** `remedy` is for a belief with no `noiseSd`, whose outcomes are not normal and may agree by chance. */
export function noiseMismatch(
  { tallies }: OutcomeSummary,
  noiseOf: (index: number, tally: OutcomeTally) => number,
  remedy?: string,
): Warning[] {
  let [squares, degrees, seen, assumed] = [0, 0, 0, 0];
  for (const [index, tally] of tallies) {
    const noise = noiseOf(index, tally);
    if (tally.count < 2 || (noise === 0 && tally.scatter === 0)) continue;
    squares += tally.scatter / noise;
    degrees += tally.count - 1;
    seen += tally.scatter;
    assumed += noise * (tally.count - 1);
  }
  if (!isMisjudged(squares, degrees) || (remedy && (degrees < 30 || squares < 2.5 * degrees)))
    return [];
  const [sd, assumedSd] = [seen, assumed].map((sum) => figure(Math.sqrt(sum / degrees)));
  const message =
    `Repeated outcomes scatter with an sd of ${sd}, where the belief assumes ${assumedSd}, so it ` +
    `is ${squares > degrees ? "too sure" : "too doubtful"}. ` +
    `${remedy ?? "Set noiseSd to match, or leave the belief out"}.`;
  return [{ code: "noise-mismatch", message }];
}

/** For a belief that learns each alternative's noise from its own outcomes alone. */
export function mostlyZeros({ tallies, zeros }: OutcomeSummary): Warning[] {
  let count = 0;
  for (const tally of tallies.values()) count += tally.count;
  if (zeros < 30 || zeros < 0.7 * count || zeros === count) return [];
  const message =
    `${zeros} of the ${count} outcomes are 0. This belief takes a run of zeros for a lack of noise, ` +
    'and may give up on the best alternative. Use "zero-inflated", or leave the belief out.';
  return [{ code: "noise-mismatch", message }];
}

/** For a belief that learns the noise, but from a prior so high that the outcomes cannot be heard. */
export function noisePriorConflict(seen: OutcomeSummary): Warning[] {
  if (seen.tallies.size === 0) return [];
  const prior = seen.prior() as Belief & Noise;
  let [scatter, degrees, assumed] = [0, 0, 0];
  for (const [index, tally] of seen.tallies) {
    if (tally.count < 2) continue;
    scatter += tally.scatter;
    degrees += tally.count - 1;
    assumed += prior.noiseVariance(index) * (tally.count - 1);
  }
  if (degrees < 10 || !(scatter > 0 && scatter < assumed / 400 && assumed < Infinity)) return [];
  const [sd, assumedSd] = [scatter, assumed].map((sum) => figure(Math.sqrt(sum / degrees)));
  const message =
    `Repeated outcomes scatter with an sd of ${sd}, where the prior expects ${assumedSd}, so the ` +
    "belief is too doubtful. Lower its rate, or leave the belief out.";
  return [{ code: "prior-conflict", message }];
}
