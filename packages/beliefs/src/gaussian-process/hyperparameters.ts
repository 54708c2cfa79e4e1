import { descend } from "./descent.js";
import type { LogPrior } from "./hyperprior.js";
import { Kernel, type KernelForm, NOISE_VARIANCE } from "./kernel.js";
import { misfit, type Replication } from "./likelihood.js";
import type { Sample } from "./sample.js";

// Identical replicates would otherwise drive the noise to zero.
const LEAST_NOISE_VARIANCE = 1e-8;

/** The kernel whose hyperparameters are the most probable, given the sample. */
export function mostProbableKernel(
  form: KernelForm,
  priors: readonly LogPrior[],
  sample: Sample,
  replicates: Replication,
): Kernel {
  const start = Float64Array.from(priors, ({ centre }) => centre);
  const strides = Float64Array.from(priors, ({ sd }) => sd);
  if (strides.every((stride) => stride === 0)) return new Kernel(form, start);

  const noise = priors[NOISE_VARIANCE]!;
  const freedom = noise.sd > 0 ? replicates.freedom : 0;
  const scatter = Math.max(replicates.scatter, freedom * LEAST_NOISE_VARIANCE);
  if (freedom > 0) {
    // Many replicates pin the noise far more tightly than all else. Starting at their estimate,
    // with a stride of its error, keeps the search well conditioned.
    const precision = freedom / 2 + noise.sd ** -2;
    const pull = freedom / 2 / precision;
    start[NOISE_VARIANCE]! += pull * (Math.log(scatter / freedom) - noise.centre);
    strides[NOISE_VARIANCE] = precision ** -0.5;
  }

  const logarithmsAt = (point: Float64Array): Float64Array =>
    point.map((x, k) => start[k]! + strides[k]! * x);
  const best = descend((point, gradient) => {
    const logarithms = logarithmsAt(point);
    let value = misfit(new Kernel(form, logarithms), sample, { scatter, freedom }, gradient);
    priors.forEach(({ centre, sd }, k) => {
      const z = sd > 0 ? (logarithms[k]! - centre) / sd : 0;
      value += (z * z) / 2;
      gradient[k] = sd > 0 ? strides[k]! * (gradient[k]! + z / sd) : 0;
    });
    return value;
  }, priors.length);
  return new Kernel(form, logarithmsAt(best));
}
