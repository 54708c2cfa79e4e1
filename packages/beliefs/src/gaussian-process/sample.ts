import { choleskyInPlace } from "@optilearn/math";
import { OptilearnError } from "@optilearn/core";
import type { Kernel } from "./kernel.js";

/** Sites as the mathematics sees them: placed on the axes, with standardised outcomes. */
export interface Sample {
  readonly points: Float64Array;
  readonly means: Float64Array;
  readonly counts: Float64Array;
}

/** The share of a prior variance that is added to it, to keep exact outcomes solvable. */
export const JITTER = 1e-12;

/** The Cholesky factor of the covariance of the sites' mean outcomes. */
export function factorise(kernel: Kernel, { points, counts }: Sample): Float64Array {
  const n = counts.length;
  const factor = new Float64Array(n * n);
  const row = new Float64Array(n);
  for (let jitter = JITTER; jitter < 10; jitter *= 100) {
    for (let i = 0; i < n; i++) {
      kernel.row(points, i, points, 0, i + 1, row);
      for (let j = 0; j <= i; j++) factor[i * n + j] = row[j]!;
      factor[i * n + i]! += Math.max(
        kernel.noiseVariance / counts[i]!,
        jitter * factor[i * n + i]!,
      );
    }
    if (choleskyInPlace(factor, n)) return factor;
  }
  throw new OptilearnError(
    "invalid-option",
    "The Gaussian process cannot be fitted: its sd, noiseSd or lengthScales are out of all " +
      "proportion to the data. Leave them out, so that they are learnt.",
  );
}
