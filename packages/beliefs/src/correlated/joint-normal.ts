import {
  drawNormal,
  type Random,
  semidefiniteRoot,
  subtractOuter,
  type Vector,
} from "@optilearn/math";

/** A variance that one update shrinks by more than this is rounding error, and so is its row. */
const collapse = 1e-14;

/** A multivariate normal with a dense covariance, conditioned in place. */
export class JointNormal {
  readonly variances: Float64Array;
  #root: { root: Float64Array; rank: number } | undefined;

  /** Takes over the arrays. The covariance is row-major. */
  constructor(
    readonly means: Float64Array,
    readonly covariance: Float64Array,
  ) {
    this.variances = means.map((_, i) => covariance[i * means.length + i]!);
  }

  row(index: number): Float64Array {
    const n = this.means.length;
    return this.covariance.subarray(index * n, (index + 1) * n);
  }

  /** Learns that component `index`, plus noise of this variance, came out as `outcome`. O(n²). */
  condition(index: number, outcome: number, noiseVariance: number): void {
    const { means, variances, covariance } = this;
    const n = means.length;
    if (variances[index] === 0) return;
    const total = variances[index]! + noiseVariance;
    const before = this.row(index).slice();
    const surprise = outcome - means[index]!;
    for (let i = 0; i < n; i++) means[i]! += (before[i]! / total) * surprise;

    const sd = Math.sqrt(total);
    subtractOuter(
      covariance,
      n,
      before.map((value) => value / sd),
    );
    // The observed row has a form with no subtraction, which holds however small the noise.
    this.#setRow(index, (i) => before[i]! * (noiseVariance / total));
    for (let i = 0; i < n; i++) {
      const isLost = i !== index && covariance[i * n + i]! < collapse * variances[i]!;
      if (isLost) this.#setRow(i, () => 0);
      variances[i] = covariance[i * n + i]!;
    }
    this.#root = undefined;
  }

  /** The first draw after a change factorises the covariance. */
  draw(random: Random, into: Float64Array, among: Vector): void {
    this.#root ??= semidefiniteRoot(this.covariance, this.means.length, true)!;
    const { root, rank } = this.#root;
    const normals = new Float64Array(rank);
    for (let j = 0; j < rank; j++) normals[j] = drawNormal(random);
    for (let k = 0; k < among.length; k++) {
      const i = among[k]!;
      let sum = 0;
      for (let j = 0; j < rank; j++) sum += root[i * rank + j]! * normals[j]!;
      into[i] = this.means[i]! + sum;
    }
  }

  copy(): JointNormal {
    return new JointNormal(this.means.slice(), this.covariance.slice());
  }

  /** With one more component. `covariances` ends with its own variance. */
  extended(mean: number, covariances: Vector): JointNormal {
    const n = this.means.length;
    const covariance = new Float64Array((n + 1) ** 2);
    for (let i = 0; i < n; i++) covariance.set(this.row(i), i * (n + 1));
    for (let i = 0; i <= n; i++) {
      covariance[i * (n + 1) + n] = covariance[n * (n + 1) + i] = covariances[i]!;
    }
    return new JointNormal(Float64Array.of(...this.means, mean), covariance);
  }

  #setRow(index: number, valueAt: (i: number) => number): void {
    const { covariance } = this;
    const n = this.means.length;
    for (let i = 0; i < n; i++) covariance[index * n + i] = covariance[i * n + index] = valueAt(i);
  }
}
