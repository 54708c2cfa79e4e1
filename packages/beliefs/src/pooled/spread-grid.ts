import type { Moments } from "./posterior.js";

/** The sds between alternatives that a pooled model averages over, with their log prior weights. */
export interface SpreadGrid {
  readonly sds: readonly number[];
  readonly logPriors: readonly number[];
}

/** How far the prior reaches, as the sd of the logarithm: from a thirteenth to 13 times the median. */
const doubt = 1.3;

/** A log-normal prior on `points` sds from `least` to `most`. */
export function spreadGrid(least: number, median: number, most: number, points = 13): SpreadGrid {
  const sds = Array.from(
    { length: points },
    (_, k) => least * (most / least) ** (k / (points - 1)),
  );
  return { sds, logPriors: sds.map((sd) => -0.5 * (Math.log(sd / median) / doubt) ** 2) };
}

/** Weights that sum to 1, from their logarithms. Those too small to matter become 0. */
export function weightsOf(logWeights: readonly number[]): number[] {
  const top = Math.max(...logWeights);
  const weights = logWeights.map((log) => (log > top - 20 ? Math.exp(log - top) : 0));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** The means and variances of a mixture, from those of its components. */
export function mixtureMoments(
  weights: readonly number[],
  size: number,
  meanAt: (g: number, index: number) => number,
  varianceAt: (g: number, index: number, mean: number) => number,
): Moments {
  const [means, variances] = [new Float64Array(size), new Float64Array(size)];
  let total = 0;
  for (const [g, weight] of weights.entries()) {
    if (weight === 0) continue;
    total += weight;
    for (let i = 0; i < size; i++) {
      const mean = meanAt(g, i);
      const gap = mean - means[i]!;
      means[i]! += (gap * weight) / total;
      variances[i]! += weight * (varianceAt(g, i, mean) + gap * (mean - means[i]!));
    }
  }
  return { means, variances };
}

/**
 * Gives the least sd this much more of the prior. Alternatives in a test are often all but equal,
 * and chance differences between them should seldom make a winner.
 */
export function allowingEquals({ sds, logPriors }: SpreadGrid, chanceOfEquals: number): SpreadGrid {
  const priors = weightsOf(logPriors).map((weight) => (1 - chanceOfEquals) * weight);
  priors[0]! += chanceOfEquals;
  return { sds, logPriors: priors.map(Math.log) };
}
