import type { Correlation } from "@optilearn/math";

/** What is settled about a kernel before its hyperparameters are learnt. */
export interface KernelForm {
  readonly correlation: Correlation;
  /** 1 for each category column, 0 for each numeric one. */
  readonly isCategory: Uint8Array;
  /** The prior variances of the constant mean and of each slope of the linear trend. */
  readonly constantVariance: number;
  readonly slopeVariance: number;
  /** The points of wild outcomes. No smooth surface reaches one, so each has an effect of its own. */
  readonly wildPoints?: readonly Float64Array[];
}

// Hyperparameters are kept as logarithms: these two, and then three for each column. A rate is
// an inverse squared length scale.
const JOINT_VARIANCE = 0;
export const NOISE_VARIANCE = 1;
export const FIRST_COLUMN = 2;
export const PER_COLUMN = 3;
const EFFECT_VARIANCE = 1;
const EFFECT_RATE = 2;

const WILD_VARIANCE = 0.3;

/**
 * The prior covariance of the values at two points: a constant, a linear trend, a main effect of
 * each feature alone, and a joint term for their interactions. Main effects let a result speak
 * for every alternative that shares one of its features. Unequal categories are one unit apart.
 */
export class Kernel {
  readonly width: number;
  private readonly values: Float64Array;

  constructor(
    readonly form: KernelForm,
    logarithms: Float64Array,
  ) {
    this.width = form.isCategory.length;
    this.values = logarithms.map(Math.exp);
  }

  get noiseVariance(): number {
    return this.values[NOISE_VARIANCE]!;
  }

  /** Between point `i` of `a` and point `j` of `b`. */
  between(a: Float64Array, i: number, b: Float64Array, j: number): number {
    const { width, values } = this;
    const { isCategory, correlation, constantVariance, slopeVariance } = this.form;
    let sum = constantVariance;
    let distance = 0;
    for (let d = 0, at = FIRST_COLUMN; d < width; d++, at += PER_COLUMN) {
      const x = a[i * width + d]!;
      const y = b[j * width + d]!;
      if (isCategory[d] === 0) {
        const gap = (x - y) * (x - y);
        distance += values[at]! * gap;
        // A Cauchy kernel, which needs no exponential for each feature.
        sum += values[at + EFFECT_VARIANCE]! / (1 + values[at + EFFECT_RATE]! * gap);
        sum += slopeVariance * (x * y);
      } else if (x === y) sum += values[at + EFFECT_VARIANCE]!;
      else distance += values[at]!;
    }
    if (distance === 0 && this.isWild(a, i)) sum += WILD_VARIANCE;
    return sum + values[JOINT_VARIANCE]! * correlation.at(Math.min(distance, FARTHEST));
  }

  /** Adds `weight` times the derivative of one covariance in each logarithm. */
  addGradient(points: Float64Array, i: number, j: number, weight: number, to: Float64Array): void {
    const { width, values } = this;
    const { isCategory, correlation } = this.form;
    let distance = 0;
    for (let d = 0, at = FIRST_COLUMN; d < width; d++, at += PER_COLUMN) {
      const difference = points[i * width + d]! - points[j * width + d]!;
      if (isCategory[d] === 0) {
        const gap = difference * difference;
        distance += values[at]! * gap;
        const nearness = 1 / (1 + values[at + EFFECT_RATE]! * gap);
        const effect = weight * values[at + EFFECT_VARIANCE]! * nearness;
        to[at + EFFECT_VARIANCE]! += effect;
        to[at + EFFECT_RATE]! -= effect * (1 - nearness);
      } else if (difference !== 0) distance += values[at]!;
      else to[at + EFFECT_VARIANCE]! += weight * values[at + EFFECT_VARIANCE]!;
    }
    if (distance > FARTHEST) return;
    const joint = correlation.at(distance);
    to[JOINT_VARIANCE]! += weight * values[JOINT_VARIANCE]! * joint;
    const slope = weight * values[JOINT_VARIANCE]! * correlation.slope(distance, joint);
    for (let d = 0, at = FIRST_COLUMN; d < width; d++, at += PER_COLUMN) {
      const difference = points[i * width + d]! - points[j * width + d]!;
      if (difference === 0) continue;
      to[at]! += slope * values[at]! * (isCategory[d] === 0 ? difference * difference : 1);
    }
  }

  private isWild(points: Float64Array, i: number): boolean {
    const { wildPoints = [] } = this.form;
    return wildPoints.some((wild) => wild.every((x, d) => x === points[i * this.width + d]));
  }
}

// Every correlation has underflowed to zero by this squared distance.
const FARTHEST = 1e7;
