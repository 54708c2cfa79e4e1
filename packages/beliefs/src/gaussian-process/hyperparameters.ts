import { dot } from "@optilearn/math";
import { descend } from "./descent.js";
import { type LogPrior, penaltyOf } from "./hyperprior.js";
import { Kernel, type KernelForm, NOISE_VARIANCE } from "./kernel.js";
import { misfit, type Replication } from "./likelihood.js";
import type { Sample } from "./sample.js";

/** The outcomes as they look under one bend of the warp. */
export interface WarpedSample {
  readonly sample: Sample;
  readonly replicates: Replication;
  readonly logJacobian: number;
}

// Identical replicates would otherwise drive the noise to zero.
const LEAST_NOISE_VARIANCE = 1e-8;
// The warp's slope then changes by a factor of a million.
const MOST_BEND = 14;
const BEND_STEP = 1e-4;

/**
 * The most probable hyperparameters, given the outcomes. The bend of the warp has a normal prior
 * about 0, and stays there if `bendSd` is 0.
 */
export function mostProbable(
  form: KernelForm,
  priors: readonly LogPrior[],
  bendSd: number,
  warpedBy: (bend: number) => WarpedSample,
): { kernel: Kernel; bend: number } {
  const start = Float64Array.from(priors, ({ centre }) => centre);
  const strides = Float64Array.from(priors, ({ sd }) => sd);
  if (strides.every((stride) => stride === 0)) return { kernel: new Kernel(form, start), bend: 0 };

  const plain = warpedBy(0);
  const noise = priors[NOISE_VARIANCE]!;
  const freedom = noise.sd > 0 ? plain.replicates.freedom : 0;
  const scatterOf = ({ replicates }: WarpedSample): number =>
    freedom > 0 ? Math.max(replicates.scatter, freedom * LEAST_NOISE_VARIANCE) : 0;
  if (freedom > 0) {
    // Many replicates pin the noise far more tightly than all else. Starting at their estimate,
    // with a stride of its error, keeps the search well conditioned.
    const precision = freedom / 2 + noise.sd ** -2;
    const pull = freedom / 2 / precision;
    start[NOISE_VARIANCE]! += pull * (Math.log(scatterOf(plain) / freedom) - noise.centre);
    strides[NOISE_VARIANCE] = precision ** -0.5;
  }

  // The search's last variable is the bend.
  const last = priors.length;
  const logarithmsAt = (point: Float64Array): Float64Array =>
    start.map((centre, k) => centre + strides[k]! * point[k]!);
  const bendAt = (x: number): number => Math.max(-MOST_BEND, Math.min(bendSd * x, MOST_BEND));
  const best = descend((point, gradient) => {
    const logarithms = logarithmsAt(point);
    const kernel = new Kernel(form, logarithms);
    const x = point[last]!;
    const warped = bendSd > 0 ? warpedBy(bendAt(x)) : plain;
    const scatter = scatterOf(warped);
    const { value, weights } = misfit(kernel, warped.sample, { scatter, freedom }, gradient);
    let total = value - warped.logJacobian + (x * x) / 2;
    priors.forEach((prior, k) => {
      const { penalty, slope } = penaltyOf(prior, logarithms[k]!);
      total += penalty;
      gradient[k] = prior.sd > 0 ? strides[k]! * (gradient[k]! + slope) : 0;
    });
    if (bendSd === 0) return total;

    // The bend moves only the outcomes, so a difference of theirs needs no second factorisation.
    const [above, below] = [BEND_STEP, -BEND_STEP].map((step) => {
      const nudged = warpedBy(bendAt(x + step));
      const noiseTerm = freedom > 0 ? scatterOf(nudged) / (2 * kernel.noiseVariance) : 0;
      return dot(weights, nudged.sample.means) + noiseTerm - nudged.logJacobian;
    });
    gradient[last] = x + (above! - below!) / (2 * BEND_STEP);
    return total;
  }, last + 1);
  return { kernel: new Kernel(form, logarithmsAt(best)), bend: bendAt(best[last]!) };
}
