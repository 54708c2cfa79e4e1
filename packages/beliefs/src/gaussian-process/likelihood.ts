import { dot, invertFromCholesky, solveLower, solveLowerTransposed } from "@optilearn/math";
import { type Kernel, NOISE_VARIANCE } from "./kernel.js";
import { factorise, type Sample } from "./sample.js";

/** What replicates say of the noise: their sum of squares, and its degrees of freedom. */
export interface Replication {
  readonly scatter: number;
  readonly freedom: number;
}

/**
 * Minus the log marginal likelihood of all outcomes, up to a constant. Writes its derivatives in
 * the logarithms of the hyperparameters to `gradient`. The `weights` are its derivatives in the
 * sample's means. Rasmussen and Williams, Gaussian Processes for Machine Learning, section 5.4.1.
 */
export function misfit(
  kernel: Kernel,
  sample: Sample,
  { scatter, freedom }: Replication,
  gradient: Float64Array,
): { value: number; weights: Float64Array } {
  const { points, means, counts } = sample;
  const { noiseVariance } = kernel;
  const n = means.length;
  const factor = factorise(kernel, sample);
  const weights = means.slice();
  solveLower(factor, n, weights);
  let value = dot(weights, weights) / 2;
  solveLowerTransposed(factor, n, weights);
  const inverse = invertFromCholesky(factor, n);

  gradient.fill(0);
  const row = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    value += Math.log(factor[i * n + i]!);
    for (let j = 0; j <= i; j++) row[j] = inverse[i * n + j]! - weights[i]! * weights[j]!;
    const own = (row[i]! /= 2);
    kernel.addGradient(points, i, row, gradient);
    gradient[NOISE_VARIANCE]! += (own * noiseVariance) / counts[i]!;
  }
  if (freedom === 0) return { value, weights };
  gradient[NOISE_VARIANCE]! += (freedom - scatter / noiseVariance) / 2;
  value += (freedom * Math.log(noiseVariance) + scatter / noiseVariance) / 2;
  return { value, weights };
}
