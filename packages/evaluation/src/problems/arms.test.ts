import { createLearner } from "optilearn";
import { expect, test } from "vitest";
import { build, expectMoments, outcomesOf, worldOf, worldsOf } from "./problems.fixture.js";

const arms = (options) => ({ use: "arms", ...options });

test.each([
  [{}, 0, 1],
  [{ mean: [0, 3], sd: [1, 2] }, 3, 4],
  [{ family: "bernoulli", count: 2 }, 1 / 2, 1 / 12],
  [{ family: "bernoulli", alpha: 2, beta: [1, 6] }, 1 / 4, 1 / 48],
  [{ family: "poisson", shape: 6, rate: 2 }, 3, 1.5],
  [{ family: "exponential", shape: 2, rate: 4 }, 0.5, 0.125],
  [{ family: "uniform", shape: 9, scale: 8 }, 9, 9 / 7],
  [{ family: "categorical", concentration: [1, 3], levels: [0, 10] }, 7.5, 3.75],
])("truths and the default belief have the prior's moments: %j", (options, mean, variance) => {
  const truths = worldsOf(arms(options), 3000).map(({ values }) => values[1]);
  expectMoments(truths, mean, variance);
  const { alternatives, belief } = build(arms(options));
  const estimate = createLearner({ alternatives, belief }).estimate("1");
  expect(estimate.mean).toBeCloseTo(mean, 10);
  expect(estimate.sd ** 2).toBeCloseTo(variance, 10);
});

test.each([
  [{ values: [0, 5], noiseSd: [1, 3] }, 5, 9],
  [{ family: "bernoulli", values: [1, 0.2] }, 0.2, 0.16],
  [{ family: "poisson", values: [0, 4] }, 4, 4],
  [{ family: "exponential", values: [1, 4] }, 1 / 4, 1 / 16],
  [{ family: "uniform", values: [1, 6] }, 3, 3],
  [{ family: "categorical", probabilities: Array(2).fill([0.25, 0, 0.75]) }, 2.5, 0.75],
])("outcomes have their family's moments: %j", (options, mean, variance) => {
  expectMoments(outcomesOf(worldOf(arms(options)), 1), mean, variance);
});

test("fixed values keep their places unless shuffled", () => {
  const orders = (shuffle) =>
    new Set(worldsOf(arms({ values: [1, 2, 3], shuffle }), 60).map((w) => w.values.join("")));
  expect([...orders(false)]).toEqual(["123"]);
  expect([...orders(true)].sort()).toEqual(["123", "132", "213", "231", "312", "321"]);
});

test.each([
  [{ alpha: 2 }, /problem.alpha does not apply to the family "normal"/],
  [{ count: 3, sd: [1, 2] }, /sd is a list of 2; expected one for each of the 3/],
  [{ family: "bernoulli", values: [0.5, 2] }, /values\[1\] is 2; expected .* from 0 to 1/],
  [{ family: "exponential", values: [0] }, /values\[0\] is 0/],
  [{ family: "uniform", shape: [2, 1] }, /shape must be above 1/],
  [{ family: "categorical", probabilities: [[0.5, 0.4]] }, /probabilities\[0\] adds to 0.9/],
  [{ family: "categorical", probabilities: [[1, 0]], levels: [1, 2, 3] }, /each of the 3 levels/],
  [{ family: "categorical", levels: [1, 1] }, /levels has a repeat/],
])("bad options are refused: %j", (options, message) => {
  expect(() => build(arms(options))).toThrow(message);
});
