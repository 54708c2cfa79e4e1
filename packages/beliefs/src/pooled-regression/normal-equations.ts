import {
  choleskyInPlace,
  dot,
  invertFromCholesky,
  solveLower,
  solveLowerTransposed,
  subtractOuter,
} from "@optilearn/math";
import { Coefficients } from "../regression/coefficients.js";
import { type CrossProducts, productOf, response } from "./cross-products.js";
import type { Effect, Layout } from "./layout.js";
import { type Group, MixedModel, type PriorSds } from "./mixed-model.js";

/** The outcomes of one alternative in one period. */
export interface Block {
  readonly index: number;
  readonly period?: string | undefined;
  readonly sums: CrossProducts;
}

/** A group's own products, and a row for each of its coefficients: with the shared, then the response. */
interface GroupSums {
  readonly own: Float64Array;
  readonly rows: Float64Array[];
}

export interface Solution {
  /** The marginal likelihood is exp(−(logDeterminant + squares / noise) / 2), for priors in units of the noise. */
  readonly logDeterminant: number;
  readonly squares: number;
  /** With the responses divided by `unit`. */
  model(unit: number): MixedModel;
}

/** Adds the priors' precisions to the diagonal and factorises. Gives the log determinant, over the priors'. */
function factorise(matrix: Float64Array, effects: readonly Effect[], sds: PriorSds): number {
  const size = effects.length;
  const start = matrix.slice();
  // Rounding can outweigh a wide prior when the outcomes are many.
  for (let ridge = 0; ridge < 1; ridge = 1000 * ridge || 1e-12) {
    matrix.set(start);
    effects.forEach(
      (effect, k) =>
        (matrix[k * size + k] = Math.abs(start[k * size + k]!) * (1 + ridge) + sds[effect] ** -2),
    );
    if (choleskyInPlace(matrix, size)) {
      return effects.reduce(
        (sum, effect, k) => sum + 2 * Math.log(matrix[k * size + k]! * sds[effect]),
        0,
      );
    }
  }
  throw new Error("its normal equations have no solution");
}

/** Henderson's mixed model equations, solved by eliminating one group after another. */
export class NormalEquations {
  /** Of the shared coefficients, with the response last. */
  readonly #shared: Float64Array;
  readonly #groups = new Map<number | string, GroupSums>();

  constructor(
    private readonly layout: Layout,
    blocks: readonly Block[],
    weightOf: (block: Block) => number = () => 1,
  ) {
    const size = layout.shared.length + 1;
    const { length } = layout.grouped;
    const shared = (this.#shared = new Float64Array(size * size));
    for (const block of blocks) {
      const { index, period, sums } = block;
      const weight = weightOf(block);
      const terms = [
        ...layout.termsOf(index),
        { position: size - 1, column: response - 1, factor: 1 },
      ];
      const key = layout.groupOf(index, period);
      const group = this.#groups.get(key) ?? {
        own: new Float64Array(length * length),
        rows: Array.from({ length }, () => new Float64Array(size)),
      };
      this.#groups.set(key, group);
      for (const { position, column, factor } of terms) {
        for (const other of terms) {
          shared[position * size + other.position]! +=
            weight * factor * other.factor * productOf(sums, column + 1, other.column + 1);
        }
        for (let k = 0; k < length; k++)
          group.rows[k]![position]! += weight * factor * productOf(sums, k + 1, column + 1);
      }
      for (let k = 0; k < length; k++) {
        for (let l = 0; l < length; l++)
          group.own[k * length + l]! += weight * productOf(sums, k + 1, l + 1);
      }
    }
  }

  solve(sds: PriorSds): Solution {
    const { layout } = this;
    const size = layout.shared.length;
    const reduced = this.#shared.slice();
    let logDeterminant = 0;
    const eliminated = Array.from(this.#groups, ([key, { own, rows }]) => {
      const factor = own.slice();
      logDeterminant += factorise(factor, layout.grouped, sds);
      const solved = forwardRows(factor, rows);
      for (const row of solved) subtractOuter(reduced, size + 1, row);
      return { key, factor, solved };
    });
    const factor = new Float64Array(size * size);
    for (let i = 0; i < size; i++)
      factor.set(reduced.subarray(i * (size + 1), i * (size + 1) + size), i * size);
    logDeterminant += factorise(factor, layout.shared, sds);
    const pull = reduced.slice(size * (size + 1), -1);
    solveLower(factor, size, pull);
    return {
      logDeterminant,
      squares: Math.max(0, reduced.at(-1)! - dot(pull, pull)),
      model(unit) {
        const groups = eliminated.map(
          (one) => [one.key, groupOf(one.factor, one.solved, unit)] as const,
        );
        return new MixedModel(layout, sds, coefficientsOf(factor, pull, unit), new Map(groups));
      },
    };
  }
}

/** L⁻¹ · rows. */
function forwardRows(factor: Float64Array, rows: readonly Float64Array[]): Float64Array[] {
  const solved: Float64Array[] = [];
  for (const [k, given] of rows.entries()) {
    const row = given.slice();
    for (const [l, earlier] of solved.entries()) {
      const weight = factor[k * rows.length + l]!;
      for (let j = 0; j < row.length; j++) row[j]! -= weight * earlier[j]!;
    }
    for (let j = 0; j < row.length; j++) row[j]! /= factor[k * rows.length + k]!;
    solved.push(row);
  }
  return solved;
}

function groupOf(factor: Float64Array, solved: readonly Float64Array[], unit: number): Group {
  const { length } = solved;
  const rows = solved.map((row) => row.slice());
  const column = new Float64Array(length);
  for (let j = 0; j < rows[0]!.length; j++) {
    for (let k = 0; k < length; k++) column[k] = rows[k]![j]!;
    solveLowerTransposed(factor, length, column);
    for (let k = 0; k < length; k++) rows[k]![j] = column[k]!;
  }
  return {
    mean: Float64Array.from(rows, (row) => row.at(-1)! / unit),
    slopes: rows.map((row) => row.subarray(0, -1)),
    covariance: invertFromCholesky(factor, length),
  };
}

function coefficientsOf(factor: Float64Array, pull: Float64Array, unit: number): Coefficients {
  const size = pull.length;
  const mean = pull.map((x) => x / unit);
  solveLowerTransposed(factor, size, mean);
  // Each row of L⁻ᵀ is a column of L⁻¹.
  const root = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    root[i * size + i] = 1;
    solveLower(factor, size, root.subarray(i * size, (i + 1) * size));
  }
  return new Coefficients(mean, root);
}
