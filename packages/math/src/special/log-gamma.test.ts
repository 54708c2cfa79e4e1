import { expect, test } from "vitest";
import { expectRelative } from "./closeness.fixture.js";
import { logBeta, logGamma } from "./log-gamma.js";

test("log-gamma gives factorials, and the values at halves and near 0", () => {
  for (let n = 3, factorial = 2; n < 170; factorial *= n++)
    expectRelative(logGamma(n), Math.log(factorial), 1e-14);
  expectRelative(logGamma(0.5), 0.5 * Math.log(Math.PI), 1e-14);
  expectRelative(logGamma(1e-300), -Math.log(1e-300), 1e-14);
  expect([0, 1, 2, Infinity].map(logGamma)).toEqual([Infinity, 0, 0, Infinity]);
});

test("log-beta matches the finite product for a whole second shape", () => {
  for (const a of [1e-3, 0.5, 9.5, 40, 1e7, 1e15]) {
    for (const b of [1, 3, 10, 200]) {
      let expected = -Math.log(a);
      for (let k = 1; k < b; k++) expected += Math.log(k / (a + k));
      expectRelative(logBeta(a, b), expected, 1e-13);
      expect(logBeta(b, a)).toBe(logBeta(a, b));
    }
  }
});
