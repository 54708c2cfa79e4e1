import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { choleskyInPlace, invertFromCholesky } from "./cholesky.js";
import { distance, flat, randomCovariance, shaped } from "./matrices.fixture.js";
import { solveLower, solveLowerTransposed } from "./triangular.js";

test.each([1, 2, 3, 4, 5, 8, 14, 39])("factors, inverts and solves at size %d", (n) => {
  const matrix = randomCovariance(n, 2 * n + 3);
  const factor = flat(matrix);
  expect(choleskyInPlace(factor, n)).toBe(true);
  const lower = shaped(factor, n);
  expect(distance(lower.mmul(lower.transpose()), matrix)).toBeLessThan(1e-11);
  const inverse = shaped(invertFromCholesky(factor, n), n);
  expect(inverse.isSymmetric()).toBe(true);
  expect(distance(inverse.mmul(matrix), Matrix.eye(n))).toBeLessThan(1e-12);
  const b = Float64Array.from({ length: n }, (_, i) => Math.cos(i));
  const x = b.slice();
  solveLower(factor, n, x);
  expect(distance(lower.mmul(shaped(x, n)), shaped(b, n))).toBeLessThan(1e-12);
  solveLowerTransposed(factor, n, x);
  expect(distance(matrix.mmul(shaped(x, n)), shaped(b, n))).toBeLessThan(1e-12);
});

test.each([
  [1, 1, 1, 1],
  [1, 2, 2, 1],
  [1, NaN, NaN, 1],
])("refuses [%d %d; %d %d]", (...entries) => {
  expect(choleskyInPlace(Float64Array.from(entries), 2)).toBe(false);
});
