import type { Indices } from "@optilearn/core";
import type { Random } from "@optilearn/math";
import type { Marginal } from "../normal-marginal.js";
import type { Coefficients } from "./coefficients.js";
import type { Design } from "./design.js";

/** One term of a context: where its block of coefficients starts, and what multiplies them. */
export interface Block {
  readonly start: number;
  readonly weight: number;
}

/**
 * The alternatives' scores, features · coefficients, in one context. A context's block has a
 * coefficient for each column of the design, then a main effect. Summing the blocks first keeps
 * the work for each alternative the same however large the context.
 */
export class Scores {
  #means: Float64Array | undefined;
  #variances: Float64Array | undefined;
  #foldedRoot: Float64Array | undefined;
  readonly #loading: Float64Array;
  /** Whose loading that is, as an update asks for the same one twice. */
  #loaded = -1;
  #loadedVariance = 0;

  constructor(
    readonly design: Design,
    readonly coefficients: Coefficients,
    private readonly blocks: readonly Block[],
  ) {
    this.#loading = new Float64Array(coefficients.size);
  }

  get means(): Float64Array {
    return (this.#means ??= this.#project(this.coefficients.mean));
  }

  get variances(): Float64Array {
    this.#variances ??= new Float64Array(this.design.size).map((_, i) => this.#load(i));
    return this.#variances;
  }

  marginal(index: number): Marginal {
    const { columns, values, width, terms } = this.design;
    const weights = this.#fold(this.coefficients.mean, 1);
    let mean = this.blocks.length > 0 ? weights[terms.size]! : 0;
    for (let k = index * width; k < (index + 1) * width; k++) {
      mean += values[k]! * weights[columns[k]!]!;
    }
    return { mean, sd: Math.sqrt(this.#variances?.[index] ?? this.#load(index)) };
  }

  /** About the length of an alternative's features, with their interactions. */
  magnitude(index: number): number {
    const { values, width } = this.design;
    const row = values.subarray(index * width, (index + 1) * width);
    const own = row.reduce((sum, value) => sum + Math.abs(value), 0);
    return this.blocks.reduce((sum, { weight }) => sum + Math.abs(weight) * (own + 1), own);
  }

  draw(random: Random, into: Float64Array, among: Indices): void {
    this.#project(this.coefficients.draw(random), into, among);
  }

  /** How far each score moves when that of `index` moves by one of its standard deviations. */
  responses(index: number, among?: Indices): Float64Array {
    return this.#project(this.coefficients.times(this.#axis(index)), undefined, among);
  }

  /** `revised` is the new belief about one score, in standard units of the present one. */
  revise(index: number, revised: Marginal): void {
    this.coefficients.revise(this.#axis(index), revised);
    this.forget();
  }

  forget(): void {
    this.#means = this.#variances = this.#foldedRoot = undefined;
    this.#loaded = -1;
  }

  #project(
    coefficients: Float64Array,
    into: Float64Array = new Float64Array(this.design.size),
    among?: Indices,
  ): Float64Array {
    const weights = this.#fold(coefficients, 1);
    const offset = this.blocks.length > 0 ? weights[this.design.terms.size]! : 0;
    this.design.multiply(weights, offset, into, among);
    return into;
  }

  /** Sums the blocks of a matrix that has a row of `width` entries for each coefficient. */
  #fold(matrix: Float64Array, width: number): Float64Array {
    if (this.blocks.length === 0) return matrix;
    const own = this.design.terms.size * width;
    const folded = matrix.slice(0, own + width).fill(0, own);
    for (const { start, weight } of this.blocks) {
      const from = start * width;
      for (let k = 0; k < folded.length; k++) folded[k]! += weight * matrix[from + k]!;
    }
    return folded;
  }

  /** Sets the loading to rootᵀ · features, and returns its squared length: the variance. */
  #load(index: number): number {
    if (index === this.#loaded) return this.#loadedVariance;
    const { columns, values, width, terms } = this.design;
    const loading = this.#loading;
    const size = loading.length;
    const root = (this.#foldedRoot ??= this.#fold(this.coefficients.root, size));
    const hasMainEffect = this.blocks.length > 0;
    for (let j = 0; j < size; j++) loading[j] = hasMainEffect ? root[terms.size * size + j]! : 0;
    for (let k = index * width; k < (index + 1) * width; k++) {
      const value = values[k]!;
      const from = columns[k]! * size;
      for (let j = 0; j < size; j++) loading[j]! += value * root[from + j]!;
    }
    let variance = 0;
    for (let j = 0; j < size; j++) variance += loading[j]! * loading[j]!;
    this.#loaded = index;
    return (this.#loadedVariance = variance);
  }

  #axis(index: number): Float64Array {
    const sd = Math.sqrt(this.#load(index));
    const axis = this.#loading;
    const scale = sd > 0 ? 1 / sd : 0;
    for (let j = 0; j < axis.length; j++) axis[j]! *= scale;
    this.#loaded = -1;
    return axis;
  }
}
