import type { Axis } from "../features/feature-axis.js";
import { type Extent, varies } from "../features/feature-extent.js";
import { correlations } from "./correlation.js";
import type { KernelForm } from "./kernel.js";
import type { Settings } from "./options.js";

/** A normal prior on the logarithm of a hyperparameter. With no `sd` it is fixed. */
export interface LogPrior {
  readonly centre: number;
  readonly sd: number;
}

export const T = {
  joint: 0.6,
  jointSd: 1,
  noise: 0.02,
  noiseSd: 1.5,
  len: 0.4,
  lenSd: 1.5,
  cat: 1.0,
  catSd: 1.5,
  eff: 0.5,
  effSd: 1,
  effLen: 0.5,
  effLenSd: 1.5,
  constant: 1,
  catEff: 0.5,
  corr: "matern-5/2" as const,
};
const TREND_VARIANCE = 25;

const about = (median: number, sd: number): LogPrior => ({ centre: Math.log(median), sd });
const exactly = (value: number): LogPrior => about(value, 0);

export function kernelFormOf(settings: Settings, axes: readonly Axis[]): KernelForm {
  const slopeVariance = settings.trend === "linear" ? TREND_VARIANCE : 0;
  return {
    correlation: correlations[settings.kernel ?? T.corr],
    isCategory: Uint8Array.from(axes, (axis) => Number(axis.isCategory)),
    constantVariance: settings.mean === undefined ? T.constant + slopeVariance : 0,
    slopeVariance,
  };
}

/** The priors in the kernel's order, for outcomes divided by `scale`. */
export function hyperpriorOf(
  { kernel, lengthScales, sd, noiseSd }: Settings,
  extents: readonly Extent[],
  axes: readonly Axis[],
  scale: number,
): LogPrior[] {
  const dimensions = Math.max(1, extents.filter(varies).length);
  const hasMainEffects = [kernel, sd, ...lengthScales].every((given) => given === undefined);
  const columns = axes.flatMap(({ isCategory, unit }, column) => {
    const given = lengthScales[column];
    // Length scales grow with the root of the dimension, so that typical points stay as related:
    // Hvarfner, Hellsten and Nardi, Vanilla Bayesian Optimization Performs Great in High Dimensions.
    const rate = isCategory
      ? about(1 / (dimensions * T.cat ** 2), T.catSd)
      : about(1 / (dimensions * T.len ** 2), T.lenSd);
    return [
      given === undefined ? rate : exactly(Math.min((unit / given) ** 2, Number.MAX_VALUE)),
      hasMainEffects && varies(extents[column]!)
        ? about((isCategory ? T.catEff : T.eff) / dimensions, T.effSd)
        : exactly(0),
      about(1 / T.effLen ** 2, T.effLenSd),
    ];
  });
  return [
    sd === undefined ? about(hasMainEffects ? T.joint : 1, T.jointSd) : exactly((sd / scale) ** 2),
    noiseSd === undefined ? about(T.noise, T.noiseSd) : exactly((noiseSd / scale) ** 2),
    ...columns,
  ];
}
