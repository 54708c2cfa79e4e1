import { expect, test } from "vitest";
import { expectRelative, integrate } from "./closeness.fixture.js";
import { gammaCdf, gammaQuantile } from "./gamma.js";
import { logGamma } from "./log-gamma.js";

test("matches the power series", () => {
  for (const shape of [1e-3, 0.5, 1, 4.5, 80]) {
    for (const x of [0.02, 0.9, 1.2, 5, 79, 120]) {
      let term = Math.exp(shape * Math.log(x) - x - logGamma(shape + 1));
      let sum = 0;
      for (let k = 1; k < 1000; term *= x / (shape + k++)) sum += term;
      expectRelative(gammaCdf(x, shape), sum, 1e-12);
    }
  }
  expect([gammaCdf(0, 2), gammaCdf(Infinity, 2)]).toEqual([0, 1]);
});

test.each([1e4, 1e7, 2e7, 1e10])("matches quadrature at shape %d", (shape) => {
  const sd = Math.sqrt(shape);
  const density = (z: number): number => Math.exp((shape - 1) * Math.log1p(z / sd) - z * sd);
  for (const z of [-6, -1.1, -0.5, 0, 0.9, 2]) {
    const expected = integrate(density, -12, z) / integrate(density, -12, 12);
    expectRelative(gammaCdf(shape + z * sd, shape), expected, 1e-9);
  }
});

test("the quantile is bracketed by the distribution function", () => {
  for (const shape of [1e-3, 0.5, 1, 7, 99, 300, 1e7, 1e12]) {
    for (const p of [1e-200, 1e-9, 0.03, 0.5, 0.77, 0.9999]) {
      const x = gammaQuantile(p, shape);
      expect(gammaCdf(x * (1 - 1e-9) - 1e-307, shape)).toBeLessThanOrEqual(p);
      expect(gammaCdf(x * (1 + 1e-9) + 1e-307, shape)).toBeGreaterThanOrEqual(p);
    }
  }
  expectRelative(gammaQuantile(1 - 2 ** -50, 1), 50 * Math.LN2, 1e-13);
});
