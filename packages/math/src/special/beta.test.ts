import { expect, test } from "vitest";
import { betaCdf, betaQuantile, logBetaCdf } from "./beta.js";
import { expectRelative, integrate } from "./closeness.fixture.js";
import { logSumExp } from "./log-space.js";

test("is a binomial tail at whole shapes, however deep", () => {
  for (const [a, b] of [
    [2, 3],
    [1, 40],
    [30, 70],
    [900, 4],
    [600, 700],
  ] as const) {
    for (const x of [1e-200, 1e-5, 0.02, 0.3, 0.46, 0.9, 0.999]) {
      const n = a + b - 1;
      const terms = [];
      for (let k = n, logChoose = 0; k >= a; logChoose += Math.log(k / (n - k + 1)), k--) {
        terms.push(logChoose + k * Math.log(x) + (n - k) * Math.log1p(-x));
      }
      const expected = logSumExp(terms);
      expect(Math.abs(logBetaCdf(x, a, b) - expected)).toBeLessThan(1e-11 * (1 - expected));
    }
  }
});

test("has the closed forms at small shapes", () => {
  for (const x of [1e-300, 1e-9, 0.2, 0.7, 0.9999]) {
    expectRelative(betaCdf(x, 0.5, 0.5), (2 / Math.PI) * Math.asin(Math.sqrt(x)), 1e-12);
    expectRelative(betaCdf(x, 1e-3, 1), x ** 1e-3, 1e-12);
    expectRelative(betaCdf(x, 1, 1e-3), -Math.expm1(1e-3 * Math.log1p(-x)), 1e-10);
  }
});

test.each([
  [1e6, 1e6],
  [2e5, 1e7],
  [1e7, 1e7],
  [2e7, 1e9],
  [3e10, 1e10],
])("matches quadrature at shapes %d and %d", (a, b) => {
  const mean = a / (a + b);
  const sd = Math.sqrt((mean * (1 - mean)) / (a + b));
  const density = (z: number): number =>
    Math.exp((a - 1) * Math.log1p((z * sd) / mean) + (b - 1) * Math.log1p((-z * sd) / (1 - mean)));
  for (const z of [-6, -1.1, -0.5, 0, 0.9, 2]) {
    const expected = integrate(density, -12, z) / integrate(density, -12, 12);
    expectRelative(betaCdf(mean + z * sd, a, b), expected, 1e-9);
  }
});

test("the quantile is bracketed by the distribution function", () => {
  const shapes = [1e-3, 0.5, 1, 1.01, 7, 300, 1e7, 1e12];
  for (const a of shapes) {
    for (const b of shapes) {
      for (const p of [1e-200, 1e-9, 0.03, 0.4, 0.77, 0.9999]) {
        const x = betaQuantile(p, a, b);
        expect(betaCdf(x * (1 - 1e-9) - 1e-307, a, b)).toBeLessThanOrEqual(p);
        expect(betaCdf(x * (1 + 1e-9) + 1e-307, a, b)).toBeGreaterThanOrEqual(p);
      }
    }
  }
});

test("handles the ends and refuses a bad shape", () => {
  expect([
    betaCdf(-1, 2, 3),
    betaCdf(1, 2, 3),
    betaQuantile(0, 2, 3),
    betaQuantile(1, 2, 3),
  ]).toEqual([0, 1, 0, 1]);
  expect(() => betaCdf(0.5, 1, NaN)).toThrow("shape b must be positive");
});
