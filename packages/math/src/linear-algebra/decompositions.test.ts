import { expect, test } from "vitest";
import { leastSquares, smallestEigenvalue } from "./decompositions.js";

const near = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 12));

test("fits a line, with and without a ridge", () => {
  const rows = [
    [1, -1],
    [1, 0],
    [1, 1],
  ];
  expect(leastSquares(rows, [1, 1, 4])).toEqual(near([6 / 3, 3 / 2]));
  expect(leastSquares(rows, [1, 1, 4], 2)).toEqual(near([6 / 5, 3 / 4]));
});

test("gives the shortest solution when there are many", () => {
  expect(
    leastSquares(
      [
        [1, 1],
        [2, 2],
        [3, 3],
      ],
      [2, 4, 6],
    ),
  ).toEqual(near([1, 1]));
  expect(leastSquares([[1, 2, 0]], [5])).toEqual(near([1, 2, 0]));
  expect(leastSquares([[0, 0]], [5])).toEqual([0, 0]);
});

test("finds the smallest eigenvalue, and names a bad entry", () => {
  expect(
    smallestEigenvalue([
      [1, 2],
      [2, 1],
    ]),
  ).toBeCloseTo(-1, 12);
  expect(() =>
    smallestEigenvalue([
      [1, NaN],
      [2, 1],
    ]),
  ).toThrow("row 0, column 1");
});
