import { expect, test } from "vitest";
import { betaCdf, gammaCdf } from "../index.js";
import { drawBinomial, drawPoisson } from "./counts.js";
import { expectDistribution } from "./fit.fixture.js";
import { createRandom } from "./stream.js";

const around = (mean: number, variance: number): number[] =>
  [-2.5, -1, 0, 1, 2.5].map((z) => Math.max(0, Math.floor(mean + z * Math.sqrt(variance))));

test.each([1e-3, 3, 24.5, 200, 1e9])("Poisson of mean %d", (mean) => {
  const random = createRandom(mean);
  expectDistribution(
    () => drawPoisson(random, mean),
    (k) => 1 - gammaCdf(mean, k + 1),
    around(mean, mean),
  );
});

test.each([
  [10, 0.3],
  [60, 0.5],
  [500, 0.9],
  [1e9, 2e-9],
  [1e9, 0.37],
])("binomial of %d trials at %d", (n, p) => {
  const random = createRandom(n);
  const cdf = (k: number): number => 1 - betaCdf(p, k + 1, n - k);
  expectDistribution(() => drawBinomial(random, n, p), cdf, around(n * p, n * p * (1 - p)));
});

test("certain counts, and bad input", () => {
  const random = createRandom(1);
  expect([drawPoisson(random, 0), drawBinomial(random, 9, 0), drawBinomial(random, 9, 1)]).toEqual([
    0, 0, 9,
  ]);
  expect(() => drawPoisson(random, -1)).toThrow("mean");
  expect(() => drawBinomial(random, 1.5, 0.5)).toThrow("trials");
});
