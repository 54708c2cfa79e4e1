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

const single = new Float64Array(1);

/**
 * The prior covariance of the values at two points: a constant, a linear trend, a main effect of
 * each feature alone, and a joint term for their interactions. Main effects let a result speak
 * for every alternative that shares one of its features. Unequal categories are one unit apart.
 */
export class Kernel {
  readonly width: number;
  private readonly values: Float64Array;
  private scratch = new Float64Array(64);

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
    this.row(a, i, b, j, 1, single);
    return single[0]!;
  }

  /**
   * Writes the covariances of point `i` of `a` with `count` points of `b`, from `first` on. Going
   * through them a column at a time keeps the inner loops short and free of branches.
   */
  row(
    a: Float64Array,
    i: number,
    b: Float64Array,
    first: number,
    count: number,
    into: Float64Array,
  ): void {
    const { width, values } = this;
    const { isCategory, correlation, constantVariance, slopeVariance } = this.form;
    const distances = this.distances(a, i, b, first, count);
    const jointVariance = values[JOINT_VARIANCE]!;
    for (let j = 0; j < count; j++) {
      const distance = distances[j]!;
      into[j] = constantVariance + jointVariance * correlation.at(Math.min(distance, FARTHEST));
      if (distance === 0 && this.isWild(a, i)) into[j]! += WILD_VARIANCE;
    }
    for (let d = 0, at = FIRST_COLUMN; d < width; d++, at += PER_COLUMN) {
      const x = a[i * width + d]!;
      const variance = values[at + EFFECT_VARIANCE]!;
      const rate = values[at + EFFECT_RATE]!;
      let k = first * width + d;
      if (isCategory[d] === 1) {
        for (let j = 0; j < count; j++, k += width) if (b[k] === x) into[j]! += variance;
        continue;
      }
      for (let j = 0; j < count; j++, k += width) {
        const y = b[k]!;
        // A Cauchy kernel, which needs no exponential for each feature.
        into[j]! += variance / (1 + rate * ((x - y) * (x - y))) + slopeVariance * (x * y);
      }
    }
  }

  /** Adds the derivatives, in each logarithm, of a weighted sum of point `i`'s covariances with points 0 to `i`. */
  addGradient(points: Float64Array, i: number, weights: Float64Array, to: Float64Array): void {
    const { width, values } = this;
    const { isCategory, correlation } = this.form;
    const jointVariance = values[JOINT_VARIANCE]!;
    // Each distance gives way to the weighted slope of the joint term there.
    const slopes = this.distances(points, i, points, 0, i + 1);
    for (let j = 0; j <= i; j++) {
      const distance = Math.min(slopes[j]!, FARTHEST);
      const joint = correlation.at(distance);
      to[JOINT_VARIANCE]! += weights[j]! * jointVariance * joint;
      slopes[j] = weights[j]! * jointVariance * correlation.slope(distance, joint);
    }
    for (let d = 0, at = FIRST_COLUMN; d < width; d++, at += PER_COLUMN) {
      const x = points[i * width + d]!;
      const rate = values[at + EFFECT_RATE]!;
      // prettier-ignore
      let inRate = 0, inVariance = 0, inEffectRate = 0;
      if (isCategory[d] === 1) {
        for (let j = 0, k = d; j <= i; j++, k += width) {
          if (points[k] === x) inVariance += weights[j]!;
          else inRate += slopes[j]!;
        }
      } else {
        for (let j = 0, k = d; j <= i; j++, k += width) {
          const gap = (x - points[k]!) * (x - points[k]!);
          const nearness = 1 / (1 + rate * gap);
          inRate += slopes[j]! * gap;
          inVariance += weights[j]! * nearness;
          inEffectRate -= weights[j]! * nearness * (1 - nearness);
        }
      }
      to[at]! += inRate * values[at]!;
      to[at + EFFECT_VARIANCE]! += inVariance * values[at + EFFECT_VARIANCE]!;
      to[at + EFFECT_RATE]! += inEffectRate * values[at + EFFECT_VARIANCE]!;
    }
  }

  /** Squared, in length scales, in an array that the next call reuses. */
  private distances(
    a: Float64Array,
    i: number,
    b: Float64Array,
    first: number,
    count: number,
  ): Float64Array {
    const { width, values } = this;
    if (this.scratch.length < count) this.scratch = new Float64Array(2 * count);
    const { scratch } = this;
    for (let j = 0; j < count; j++) scratch[j] = 0;
    for (let d = 0; d < width; d++) {
      const x = a[i * width + d]!;
      const rate = values[FIRST_COLUMN + d * PER_COLUMN]!;
      let k = first * width + d;
      if (this.form.isCategory[d] === 1) {
        for (let j = 0; j < count; j++, k += width) if (b[k] !== x) scratch[j]! += rate;
      } else {
        for (let j = 0; j < count; j++, k += width)
          scratch[j]! += rate * ((x - b[k]!) * (x - b[k]!));
      }
    }
    return scratch;
  }

  private isWild(points: Float64Array, i: number): boolean {
    const { wildPoints = [] } = this.form;
    return wildPoints.some((wild) => wild.every((x, d) => x === points[i * this.width + d]));
  }
}

// Every correlation has underflowed to zero by this squared distance.
const FARTHEST = 1e7;
