import { Matrix } from "ml-matrix";
import { createRandom, drawNormal } from "../index.js";

export function randomCovariance(n: number, rank: number): Matrix {
  const random = createRandom(`${n} ${rank}`);
  const root = Matrix.rand(n, rank, { random: () => drawNormal(random) });
  return root.mmul(root.transpose());
}

export const flat = (matrix: Matrix): Float64Array => Float64Array.from(matrix.to1DArray());

export const shaped = (entries: Float64Array, rows: number): Matrix =>
  Matrix.from1DArray(rows, entries.length / rows, entries);

export const distance = (a: Matrix, b: Matrix): number => Matrix.sub(a, b).norm();
