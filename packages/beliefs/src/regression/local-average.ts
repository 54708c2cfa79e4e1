import type { Separation } from "./neighbourhood.js";

/** The outcomes of one alternative. `awaited` counts those still to come. */
export interface Site {
  readonly index: number;
  readonly count: number;
  readonly average: number;
  readonly awaited: number;
}

export interface Smoothing {
  readonly mean: number;
  readonly variance: number;
  readonly noiseVariance: number;
}

/** Beyond this squared distance in bandwidths, the kernel is below 1e-20. */
const farthest = 92;

/** The variance of the difference between two values this far apart: prior · (1/kernel − 1). */
export function mismatch(separation: number, { variance }: Smoothing): number {
  return separation > farthest ? Infinity : variance * Math.expm1(separation / 2);
}

/**
 * Averages the prior mean and the sites, each weighted by the inverse of its noise plus its
 * mismatch. Noise averages out, but neighbours may all be wrong alike, so their mismatches are
 * added as if perfectly correlated: no crowd of distant outcomes makes a value certain.
 */
export function localAverage(
  index: number,
  sites: Iterable<Site>,
  separation: Separation,
  smoothing: Smoothing,
): { mean: number; variance: number; precision: number } {
  const { variance, noiseVariance } = smoothing;
  let mean = smoothing.mean;
  let told = 1 / variance;
  let precision = told;
  let scatter = told;
  let bias = 0;
  for (const { index: other, count, average, awaited } of sites) {
    const apart = mismatch(separation(index, other), smoothing);
    if (apart === Infinity) continue;
    const toldWeight = 1 / (noiseVariance / count + apart);
    told += toldWeight;
    mean += (toldWeight / told) * (average - mean);
    const noise = noiseVariance / (count + awaited);
    const weight = 1 / (noise + apart);
    precision += weight;
    scatter += weight * (weight * noise);
    bias += weight * Math.sqrt(apart);
  }
  const error = scatter / precision / precision + (bias / precision) ** 2;
  return { mean, variance: Math.min(error, variance), precision };
}
