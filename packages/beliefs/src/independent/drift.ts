import { limits } from "@optilearn/core";

/** A normal belief about a value that drifts. */
export interface Estimate {
  mean: number;
  variance: number;
}

export interface Drift {
  readonly decay: number;
  readonly driftVariance: number;
}

const most = limits.magnitude;

/** Moves an estimate on by some steps. A decay above 1 stops at the largest magnitude. */
export function advance(estimate: Estimate, { decay, driftVariance }: Drift, steps: number): void {
  if (steps === 0) return;
  const kept = steps === 1 ? decay : Math.min(most, decay ** steps);
  const shocks = steps === 1 || decay === 1 ? steps : (kept * kept - 1) / (decay * decay - 1);
  estimate.mean = Math.max(-most, Math.min(most, kept * estimate.mean));
  estimate.variance = Math.min(
    most * most,
    kept * kept * estimate.variance + shocks * driftVariance,
  );
}

/** Learns of an average with this noise. `relevance` is the share of the usual gain that it earns. */
export function measure(estimate: Estimate, average: number, noise: number, relevance = 1): void {
  const { mean, variance } = estimate;
  if (variance === 0) return;
  const gain = variance / (variance + noise);
  const weight = relevance * gain;
  estimate.mean = weight === 1 ? average : mean + weight * (average - mean);
  estimate.variance = gain * noise + (1 - relevance * relevance) * gain * variance;
}
