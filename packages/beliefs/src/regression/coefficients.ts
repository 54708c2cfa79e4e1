import { OptilearnError } from "@optilearn/core";
import { drawNormal, multiplyRows, type Random } from "@optilearn/math";
import type { Marginal } from "../normal-marginal.js";

/** At this size the root takes 32 MB, and an update some ten million operations. */
const mostCoefficients = 2000;

export function checkCoefficientCount(count: number): void {
  if (count <= mostCoefficients) return;
  throw new OptilearnError(
    "limit-exceeded",
    `The regression would have ${count} coefficients, over the limit of ${mostCoefficients}. ` +
      "It needs one for each number, category level or alternative without features, and as " +
      "many again for each number or level of the context. Use fewer features or levels.",
  );
}

/**
 * Jointly normal coefficients: mean + root · Z. No rounding in the root can make the covariance,
 * root · rootᵀ, indefinite, and a draw needs no factorisation.
 */
export class Coefficients {
  readonly size: number;
  readonly #normals: Float64Array;
  readonly #product: Float64Array;

  /** Takes over the arrays. The root is square and row-major. */
  constructor(
    readonly mean: Float64Array,
    readonly root: Float64Array,
  ) {
    this.size = mean.length;
    this.#normals = new Float64Array(this.size);
    this.#product = new Float64Array(this.size);
  }

  /** root · vector, valid until the next call of any method. */
  times(vector: Float64Array): Float64Array {
    multiplyRows(this.root, this.size, vector, this.size, this.#product);
    return this.#product;
  }

  /** Valid until the next call of any method. */
  draw(random: Random): Float64Array {
    const { mean, size } = this;
    const normals = this.#normals;
    for (let j = 0; j < size; j++) normals[j] = drawNormal(random);
    const draw = this.times(normals);
    for (let i = 0; i < size; i++) draw[i]! += mean[i]!;
    return draw;
  }

  /**
   * Learns that axis · Z, for an axis of length 1, now has this mean and sd in place of 0 and 1.
   * With a normal likelihood this is Potter's square-root form of recursive least squares.
   */
  revise(axis: Float64Array, revised: Marginal): void {
    const { mean, root, size } = this;
    const gain = this.times(axis);
    const shrinkage = 1 - revised.sd;
    for (let i = 0, at = 0; i < size; i++) {
      mean[i]! += gain[i]! * revised.mean;
      const step = gain[i]! * shrinkage;
      for (let j = 0; j < size; j++) root[at++]! -= step * axis[j]!;
    }
  }

  copy(): Coefficients {
    return new Coefficients(this.mean.slice(), this.root.slice());
  }

  /** A larger set. `source` gives each one's present position, or its independent prior. */
  embedded(size: number, source: (position: number) => number | Marginal): Coefficients {
    checkCoefficientCount(size);
    const mean = new Float64Array(size);
    const root = new Float64Array(size * size);
    for (let i = 0, spare = this.size; i < size; i++) {
      const from = source(i);
      if (typeof from === "number") {
        mean[i] = this.mean[from]!;
        root.set(this.root.subarray(from * this.size, (from + 1) * this.size), i * size);
      } else {
        mean[i] = from.mean;
        root[i * size + spare++] = from.sd;
      }
    }
    return new Coefficients(mean, root);
  }
}
