import { correlations } from "@optilearn/math";
import type { Axis } from "../features/feature-axis.js";
import type { Extent } from "../features/feature-extent.js";
import type { KernelForm } from "./kernel.js";
import type { Settings } from "./options.js";

/** A normal prior on the logarithm of a hyperparameter. With no `sd` it is fixed. */
export interface LogPrior {
  readonly centre: number;
  readonly sd: number;
  /** Gives it a Cauchy tail below the centre, for a quantity that may well be nil. */
  readonly mayVanish?: boolean;
}

/** Minus the log density, up to a constant, and its derivative. */
export function penaltyOf(
  { centre, sd, mayVanish }: LogPrior,
  logarithm: number,
): { penalty: number; slope: number } {
  if (sd === 0) return { penalty: 0, slope: 0 };
  const z = (logarithm - centre) / sd;
  if (!mayVanish || z >= 0) return { penalty: (z * z) / 2, slope: z / sd };
  return { penalty: Math.log1p((z * z) / 2), slope: z / (1 + (z * z) / 2) / sd };
}

// These are for standardised outcomes, and numeric features whose extent is one unit.
const CONSTANT_VARIANCE = 1;
const TREND_VARIANCE = 25;

/** Of the warp's bend, whose prior is about 0. */
export const BEND_SD = 1.75;

const about = (median: number, sd: number): LogPrior => ({ centre: Math.log(median), sd });
const exactly = (value: number): LogPrior => about(value, 0);

export function kernelFormOf(settings: Settings, axes: readonly Axis[]): KernelForm {
  const slopeVariance = settings.trend === "linear" ? TREND_VARIANCE : 0;
  return {
    correlation: correlations[settings.kernel ?? "matern-5/2"],
    isCategory: Uint8Array.from(axes, (axis) => Number(axis.isCategory)),
    constantVariance: settings.mean === undefined ? CONSTANT_VARIANCE + slopeVariance : 0,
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
  const dimensions = Math.max(1, extents.filter(({ levels }) => levels > 1).length);
  const hasMainEffects = [kernel, sd, ...lengthScales].every((given) => given === undefined);
  const columns = extents.flatMap((extent, column) => {
    const given = lengthScales[column];
    const { rate, effect } = extent.range
      ? numericPriors(extent.levels, dimensions)
      : categoryPriors(dimensions);
    return [
      given === undefined
        ? rate
        : exactly(Math.min((axes[column]!.unit / given) ** 2, Number.MAX_VALUE)),
      hasMainEffects && extent.levels > 1 ? effect : exactly(0),
      about(8, 1),
    ];
  });
  return [
    sd === undefined ? about(hasMainEffects ? 0.7 : 1, 1) : exactly((sd / scale) ** 2),
    noiseSd === undefined
      ? { ...about(0.005, 1.5), mayVanish: true }
      : exactly((noiseSd / scale) ** 2),
    ...columns,
  ];
}

interface ColumnPriors {
  readonly rate: LogPrior;
  readonly effect: LogPrior;
}

/**
 * Both priors are loose enough for smooth and rough responses alike. The length scale grows with
 * the root of the dimension, to keep typical points as related, and spans a step of a coarse grid,
 * whose designer expected neighbouring levels to be alike.
 */
function numericPriors(levels: number, dimensions: number): ColumnPriors {
  const length = Math.max(0.18 * Math.sqrt(dimensions), 1 / Math.max(2, levels - 1));
  return { rate: about(length ** -2, 1.1), effect: about(0.5 / dimensions, 1.5) };
}

function categoryPriors(dimensions: number): ColumnPriors {
  return { rate: about(1 / dimensions, 1), effect: about(0.8 / dimensions, 1) };
}
