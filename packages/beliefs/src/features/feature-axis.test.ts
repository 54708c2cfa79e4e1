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

it("puts a level of zero one step below the least of the decades", () => {
  const levels = [0, 1, Math.E, Math.E ** 2, Math.E ** 3];
  const later = widened(extentOver(...levels.slice(1)), extentOver(0));
  for (const extent of [extentOver(...levels), later, widened(later, extentOver(2))]) {
    levels.forEach((level, k) => expect(axisOf(extent).place(level)).toBeCloseTo(k / 4 - 0.5, 12));
  }
});

it("keeps even steps from zero linear", () => {
  const steps = Array.from({ length: 101 }, (_, step) => step);
  expect(axisOf(extentOver(...steps)).place(25)).toBe(-0.25);
});

it("leaves the logarithmic scale when it must cover a negative number", () => {
  const extent = widened(extentOver(1, 10, 100), extentOver(-1));
  expect(extent.range).toEqual({ low: -1, high: 100, isLogarithmic: false });
});

it("puts a constant in the middle", () => {
  expect([0, 7].map((value) => axisOf(extentOver(value)).place(value))).toEqual([0, 0]);
});

it("gives each category, seen or not, a code of its own", () => {
  const codes = ["a", "b", "new", undefined, "a"].map(axisOf(extentOver("a", "b")).place);
  expect(new Set(codes).size).toBe(4);
  expect(codes[4]).toBe(codes[0]);
});
