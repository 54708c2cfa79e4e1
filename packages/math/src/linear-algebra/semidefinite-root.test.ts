import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { distance, flat, randomCovariance, shaped } from "./matrices.fixture.js";
import { semidefiniteRoot } from "./semidefinite-root.js";

function rebuild(matrix: Matrix, lenient = false): Matrix {
  const entries = flat(matrix);
  const root = shaped(semidefiniteRoot(entries, matrix.rows, lenient)!.root, matrix.rows);
  expect(entries).toEqual(flat(matrix));
  return root.mmul(root.transpose());
}

test.each([
  [1, 1],
  [7, 1],
  [30, 4],
  [30, 30],
])("size %d and rank %d, at any scales", (n, rank) => {
  const matrix = randomCovariance(n, rank);
  const scales = Array.from({ length: n }, (_, i) => 10 ** (((i * 7) % 41) - 20));
  const scaled = matrix.clone().mulRowVector(scales).mulColumnVector(scales);
  expect(semidefiniteRoot(flat(scaled), n)!.rank).toBe(rank);
  expect(
    distance(rebuild(scaled).divRowVector(scales).divColumnVector(scales), matrix),
  ).toBeLessThan(1e-11);
});

test.each([0, 1e-10])("a smooth kernel with errors of %d", (error) => {
  const entry = (i: number, j: number): number =>
    Math.exp(-(((i - j) / 20) ** 2)) + error * Math.sin(i * j);
  const indices = [...Array(100).keys()];
  const matrix = new Matrix(indices.map((i) => indices.map((j) => entry(i, j))));
  expect(Matrix.sub(rebuild(matrix), matrix).abs().max()).toBeLessThan(1e-8);
});

test("rows with no variance get none", () => {
  expect(semidefiniteRoot(new Float64Array(4), 2)!.rank).toBe(0);
  expect(semidefiniteRoot(Float64Array.of(-1e-17, 1e-17, 1e-17, 4), 2)).toEqual({
    root: Float64Array.of(0, 2),
    rank: 1,
  });
});

test.each([
  [[0, 1, 1, 0]],
  [[1, 2, 2, 1]],
  [[1, 0, 0, -1e-6]],
  [[1, 0.5, 0.1, 1]],
  [[1, NaN, NaN, 1]],
  [[1e20, 0, 0, 0, 1, 2, 0, 2, 1]],
  [[1, 1, 1, 1, 1, 0.9, 1, 0.9, 1]],
  [[1, -0.6, -0.6, -0.6, 1, -0.6, -0.6, -0.6, 1]],
])("refuses %j", (entries) => {
  expect(semidefiniteRoot(Float64Array.from(entries), Math.sqrt(entries.length))).toBeUndefined();
});

test("when lenient, a row of rounding errors spoils no other", () => {
  const matrix = new Matrix([
    [1e-40, 1e-16, 1e-16],
    [1e-16, 1, 0.2],
    [1e-16, 0.2, 1],
  ]);
  expect(distance(rebuild(matrix, true), matrix)).toBeLessThan(1e-14);
  const spoilt = new Matrix([
    [1, 1.001],
    [1.001, 1],
  ]);
  expect(distance(rebuild(spoilt, true), spoilt)).toBeLessThan(0.002);
});
