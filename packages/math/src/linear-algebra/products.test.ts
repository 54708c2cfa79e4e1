import { expect, test } from "vitest";
import { flat, randomCovariance } from "./matrices.fixture.js";
import { dot, multiplyRows, subtractOuter } from "./products.js";

test("dot takes any kind of vector", () => {
  expect(dot([1, 2, 3], Int32Array.of(4, -5, 6))).toBe(12);
});

test.each([1, 6, 7])("subtracts the outer product of the matrix's own row at size %d", (n) => {
  const matrix = flat(randomCovariance(n, n));
  const expected = matrix.map((entry, at) => entry - matrix[Math.floor(at / n)]! * matrix[at % n]!);
  subtractOuter(matrix, n, matrix.subarray(0, n));
  expect(matrix).toEqual(expected);
});

test.each([1, 4, 7])("multiplyRows agrees with a dot product for each of %d rows", (rows) => {
  const matrix = Float64Array.from({ length: 3 * rows }, (_, k) => Math.sin(k));
  const vector = Float64Array.of(0.3, -2, 5);
  const into = new Float64Array(rows);
  multiplyRows(matrix, rows, vector, 3, into);
  expect(into).toEqual(into.map((_, i) => dot(matrix.subarray(3 * i, 3 * i + 3), vector)));
});
