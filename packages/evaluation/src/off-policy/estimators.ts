import { momentsOf, standardErrorOf } from "../statistics/moments.js";
import { rarerOutcome, type ReplayEstimate, withInterval } from "./intervals.js";
import type { Weighing } from "./weigh.js";

export interface WeightedEstimates {
  /** Inverse propensity scoring: the mean of weight × outcome. */
  readonly ips: ReplayEstimate;
  /** The same, divided by the mean weight. */
  readonly snips: ReplayEstimate;
  readonly doublyRobust: ReplayEstimate;
  /** (Σw)² / Σw², of the weights that the estimates use. */
  readonly effectiveSampleSize: number;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Dudík, Langford and Li, Doubly Robust Policy Evaluation and Learning. */
export function weightedEstimates(
  { outcomes, weights: unclipped, predictions, baselines }: Weighing,
  clip: number,
  binary: boolean,
): WeightedEstimates {
  const weights = unclipped.map((weight) => Math.min(weight, clip));
  const total = sum(weights);
  const size = total > 0 ? total ** 2 / sum(weights.map((weight) => weight ** 2)) : 0;
  const weighted = weights.map((weight, i) => weight * outcomes[i]!);
  const ratio = sum(weighted) / total;
  const support = { size, rare: rarerOutcome(ratio, binary) };
  const average = (terms: number[]): ReplayEstimate => {
    const moments = momentsOf(terms);
    return withInterval(moments[1], standardErrorOf(moments), support);
  };
  // The delta method's terms for a ratio.
  const influences = weights.map((w, i) => (w * (outcomes[i]! - ratio) * weights.length) / total);
  return {
    ips: average(weighted),
    snips: withInterval(ratio, standardErrorOf(momentsOf(influences)), support),
    doublyRobust: average(
      weights.map((w, i) => baselines[i]! + w * (outcomes[i]! - predictions[i]!)),
    ),
    effectiveSampleSize: size,
  };
}
