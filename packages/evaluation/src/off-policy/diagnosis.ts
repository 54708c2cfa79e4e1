import { tunedOnline } from "@optilearn/core";
import { momentsOf, standardErrorOf } from "../statistics/moments.js";
import type { Weighing } from "./weigh.js";

/** Before any clipping. */
export interface WeightSummary {
  /** Near 1 if the propensities are right and the log covers the policy's choices. */
  readonly mean: number;
  readonly max: number;
  readonly clipped: number;
}

const few = 10;
const rounded = (value: number): number => Number(value.toPrecision(3));

/** The share of the total that the few largest values hold. */
function shareOfLargest(values: readonly number[]): number {
  const largest = new Float64Array(few);
  let total = 0;
  for (const value of values) {
    total += value;
    if (value <= largest[0]!) continue;
    largest[0] = value;
    largest.sort();
  }
  return largest.reduce((a, b) => a + b) / total;
}

export function diagnose(
  { weights, outcomes }: Weighing,
  clip: number,
  effectiveSize: number,
): { weights: WeightSummary; warnings: string[] } {
  const moments = momentsOf(weights);
  const [rows, mean] = moments;
  const max = weights.reduce((a, b) => Math.max(a, b));
  const clipped = weights.filter((weight) => weight > clip).length;
  const share = shareOfLargest(weights.map((w, i) => Math.min(w, clip) * Math.abs(outcomes[i]!)));
  const warnings: string[] = [];
  if (max === 0) {
    warnings.push("The policy never chose what the log did, so the log says nothing about it.");
  } else if (effectiveSize < Math.min(rows / 2, Math.max(100, rows / 10))) {
    warnings.push(
      `A few weights carry the estimate: the ${rows} rows are worth ${rounded(effectiveSize)} ` +
        `of equal weight, and the largest weight is ${rounded(Math.min(max, clip))}.`,
    );
  }
  if (rows > 2 * few && share > 0.5) {
    warnings.push(
      `${few} rows or fewer make up ${Math.round(100 * share)}% of the IPS estimate, so it could ` +
        "change greatly with more data.",
    );
  }
  if (max > 0 && Math.abs(mean - 1) > Math.max(0.01, 4 * standardErrorOf(moments))) {
    warnings.push(
      `The weights average ${rounded(mean)}, not 1. Either the propensities are wrong, or the ` +
        "policy chooses what the log seldom or never tried; the estimates are then biased.",
    );
  }
  if (clipped > 0) {
    warnings.push(`Clipping cut ${clipped} of the weights; the intervals leave out that bias.`);
  }
  return { weights: { mean, max, clipped }, warnings };
}

/** Such a schedule learns only from the policy's own decisions, and never from observed rows. */
export function tunesOnline(spec: unknown): boolean {
  return JSON.stringify(spec).includes(`"use":${JSON.stringify(tunedOnline.id)}`);
}
