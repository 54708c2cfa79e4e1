import { expect, it } from "vitest";
import { axisOf } from "./feature-axis.js";
import { extentOf, widened } from "./feature-extent.js";

const extentOver = (...values: (number | string)[]) =>
  extentOf(
    values.map((value) => [value]),
    0,
  );

it("spreads evenly spaced numbers evenly, whatever their ratio", () => {
  const axis = axisOf(extentOver(1, 251, 501, 751, 1001));
  expect([1, 251, 1001, undefined].map(axis.place)).toEqual([-0.5, -0.25, 0.5, 0]);
});

it("spreads decades evenly, and keeps later numbers in order", () => {
  const axis = axisOf(extentOver(1e-4, 1e-3, 1e-2, 0.1, 1));
  expect(axis.place(1e-3)).toBeCloseTo(-0.25, 12);
  expect(axis.place(0)).toBeLessThan(axis.place(1e-4));
  expect(axis.place(-1)).toBeLessThan(axis.place(0));
});

it("leaves the logarithmic scale when it must cover zero", () => {
  const extent = widened(extentOver(1, 10, 100), extentOver(0));
  expect(extent.range).toEqual({ low: 0, high: 100, isLogarithmic: false });
});

it("puts a constant in the middle", () => {
  expect([0, 7].map((value) => axisOf(extentOver(value)).place(value))).toEqual([0, 0]);
});

it("gives each category, seen or not, a code of its own", () => {
  const codes = ["a", "b", "new", undefined, "a"].map(axisOf(extentOver("a", "b")).place);
  expect(new Set(codes).size).toBe(4);
  expect(codes[4]).toBe(codes[0]);
});
