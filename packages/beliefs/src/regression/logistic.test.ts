import { logistic, thompson } from "optilearn";
import { expect, test } from "vitest";
import { binomialRevision, possibleRevisions } from "./binomial-revision.js";
import { probabilityMoments, sigmoid } from "./logit-normal.js";
import { described, learnerOf, rowsOf } from "./regression.fixture.js";

/** The mean and sd of `value`, by brute force over a standard normal times a likelihood. */
function onGrid(value, logLikelihood: (z: number) => number = () => 0) {
  const grid = Array.from({ length: 80_001 }, (_, k) => (k - 40_000) / 4000);
  const logs = grid.map((z) => logLikelihood(z) - (z * z) / 2);
  const top = logs.reduce((a, b) => Math.max(a, b));
  const sum = (f) => grid.reduce((total, z, k) => total + f(z) * Math.exp(logs[k] - top), 0);
  const mass = sum(() => 1);
  const mean = sum(value) / mass;
  return { mean, sd: Math.sqrt(sum((z) => (value(z) - mean) ** 2) / mass) };
}

test.each([
  [0, 1],
  [-4, 0.01],
  [3, 3.9],
  [-2, 4.1],
  [10, 50],
])("probability of N(%d, %d²)", (m, sd) => {
  const exact = onGrid((z) => sigmoid(m + sd * z));
  const { mean, variance } = probabilityMoments(m, sd);
  expect(mean).toBeCloseTo(exact.mean, 9);
  expect(Math.sqrt(variance)).toBeCloseTo(exact.sd, 8);
});

test.each([
  [0, 1, 1, 1],
  [2, 20, 0, 1],
  [-1, 2, 3, 10],
  [0, 1, 20_000, 1e6],
  [0, 5, 0, 1e6],
])("posterior of N(%d, %d²) after %d of %d", (mean, sd, k, n) => {
  const logChance = (score) => -Math.log1p(Math.exp(-score));
  const exact = onGrid(
    (z) => z,
    (z) => k * logChance(mean + sd * z) + (n - k) * logChance(-mean - sd * z),
  );
  const revision = binomialRevision({ mean, sd }, k, n);
  expect(revision.mean).toBeCloseTo(exact.mean, 7);
  expect(revision.sd / exact.sd).toBeCloseTo(1, 6);
});

test.each([
  [1, 1e-8],
  [30, 1e-8],
  [500, 0.02],
  [1e6, 0.02],
])("the cases for %d trials keep the mean and the total variance", (trials, tolerance) => {
  const cases = possibleRevisions({ mean: -3, sd: 1 }, trials);
  const expected = (f) => cases.reduce((sum, one) => sum + one.probability * f(one), 0);
  expect(Math.abs(expected(({ mean }) => mean))).toBeLessThan(tolerance);
  expect(Math.abs(expected(({ mean, sd }) => mean ** 2 + sd ** 2) - 1)).toBeLessThan(tolerance);
});

test("a million trials at 2% give the binomial estimate and its standard error", () => {
  const learner = learnerOf(2, logistic());
  learner.observe("0", { successes: 20_000, trials: 1e6 });
  const [tried, untried] = rowsOf(learner);
  expect(tried.mean).toBeCloseTo(0.02, 4);
  expect(tried.sd / Math.sqrt((0.02 * 0.98) / 1e6)).toBeCloseTo(1, 3);
  expect(untried.mean).toBeCloseTo(0.5, 9);
});

test("the knowledge gradient is the gain from trying each outcome", () => {
  const start = () =>
    learnerOf(
      described([
        [1, 0],
        [0.5, 1],
        [-1, 0.3],
      ]),
      logistic({ mean: 0.1 }),
    );
  const best = (learner) => Math.max(...rowsOf(learner).map(({ mean }) => mean));
  for (const { alternative, mean, score } of rowsOf(start())) {
    const [lost, won] = [0, 1].map((outcome) => {
      const learner = start();
      learner.observe(alternative, outcome);
      return best(learner);
    });
    expect(score).toBeCloseTo(mean * won + (1 - mean) * lost - best(start()), 3);
  }
});

test.each([1e4, 1e30, 1e100])("features of size %d give probabilities", (size) => {
  const learner = learnerOf(described([[size], [-size]]), logistic(), { policy: thompson() });
  for (const outcome of [1, 0, 1, { successes: 3, trials: 9 }]) learner.observe("0", outcome);
  for (const { mean } of rowsOf(learner)) expect(Math.abs(mean - 0.5)).toBeLessThanOrEqual(0.5);
});
