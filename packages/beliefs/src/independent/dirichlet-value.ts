import { dot, type Vector } from "@optilearn/math";

/** A Dirichlet over the chances of some categories, and what each category is worth. */
export class DirichletValue {
  readonly total: number;
  readonly weightedSum: number;
  readonly mean: number;
  readonly variance: number;
  readonly low: number;
  readonly high: number;

  constructor(
    readonly concentration: Float64Array,
    readonly values: Float64Array,
  ) {
    this.total = concentration.reduce((a, b) => a + b);
    this.weightedSum = dot(concentration, values);
    this.mean = this.weightedSum / this.total;
    const squares = values.reduce((sum, v, k) => sum + concentration[k]! * (v - this.mean) ** 2, 0);
    this.variance = squares / this.total / (this.total + 1);
    this.low = values.reduce((a, b) => Math.min(a, b));
    this.high = values.reduce((a, b) => Math.max(a, b));
  }

  /** Of the expected value. The distribution function behind it is good to about 1e-12. */
  quantile(probability: number): number {
    if (probability === 0 || probability === 1) return probability === 0 ? this.low : this.high;
    const target = Math.max(RESOLUTION, Math.min(1 - RESOLUTION, probability));
    // The bracket grows from the mean, since far from it the integrand oscillates too fast.
    const side = this.#cdf(this.mean) < target ? 1 : -1;
    const isShort = (x: number): boolean => side * (target - this.#cdf(x)) > 0;
    let [near, far] = [this.mean, this.mean];
    const firstReach = Math.max(Math.sqrt(this.variance), Number.EPSILON * (this.high - this.low));
    for (let reach = firstReach; reach > 0 && isShort(far); reach *= 1.5) {
      near = far;
      far = Math.max(this.low, Math.min(this.high, this.mean + side * reach));
    }
    for (let i = 0; i < 40; i++) {
      const middle = (near + far) / 2;
      if (isShort(middle)) near = middle;
      else far = middle;
    }
    return (near + far) / 2;
  }

  #cdf(x: number): number {
    if (x <= this.low || x >= this.high) return x <= this.low ? 0 : 1;
    return chanceNegative(
      this.concentration,
      this.values.map((value) => value - x),
    );
  }
}

const RESOLUTION = 1e-12;
const STEP = 0.05;
const LAST_NODE = 300;

/**
 * P(Σ weights[k]·Gₖ ≤ 0) for independent gammas, by inverting the characteristic function. The
 * midpoint rule in asinh t converges geometrically.
 */
function chanceNegative(shapes: Vector, weights: Float64Array): number {
  const sd = Math.sqrt(weights.reduce((sum, w, k) => sum + shapes[k]! * w * w, 0));
  const unit = weights.reduce((most, w) => Math.max(most, Math.abs(w)), sd);
  let sum = 0;
  for (let u = STEP / 2, logSize = 0; u < LAST_NODE && logSize > -33; u += STEP) {
    const t = Math.sinh(u) / unit;
    let phase = 0;
    logSize = 0;
    for (let k = 0; k < weights.length; k++) {
      phase += shapes[k]! * Math.atan(weights[k]! * t);
      logSize -= 0.5 * shapes[k]! * Math.log1p((weights[k]! * t) ** 2);
    }
    sum += (Math.sin(phase) * Math.exp(logSize)) / Math.tanh(u);
  }
  return 0.5 - (STEP * sum) / Math.PI;
}
