import { box, compare, covarianceMatrix, createLearner, functionProblem } from "optilearn";
import { expect, test } from "vitest";
import { allProblems } from "./all-problems.js";
import * as fixture from "./problems.fixture.js";

const { build, expectMean, expectMoments, outcomesOf, roundsOf, worldOf, worldsOf } = fixture;
const rows = [
  { id: "a", features: { dose: 1 }, outcomes: [1, 3] },
  { id: "b", features: { dose: 2 }, outcomes: [7] },
];
const required = { table: { rows }, function: { alternatives: 3, value: ([i]) => i * i } };
const specs = [
  ...allProblems.map(({ id }) => ({ use: id, ...required[id] })),
  ...["bernoulli", "poisson", "exponential", "uniform", "categorical"].map((family) => ({
    use: "arms",
    family,
  })),
  { use: "contextual", link: "logistic", count: 2 },
  { use: "contextual", features: [[1], [2]], dimensions: 0 },
];
const resultOf = (problem, more = {}) =>
  compare({ problems: [problem], policies: [{ use: "thompson" }], budget: 8, runs: 2, ...more })
    .results[0].policies[0];

test.each(specs)("the same stream gives the same world, and its belief learns: %j", (spec) => {
  const [first, second] = [1, 2].map(() => worldOf(spec, 5));
  expect(roundsOf(first, 30)).toEqual(roundsOf(second, 30));
  expect(outcomesOf(first, 1, 5)).toEqual(outcomesOf(second, 1, 5));
  expect(resultOf(spec).firstFailure).toBeNull();
});

test.each(["squared-exponential", "exponential", "matern-3/2", "matern-5/2"])(
  "a surface has the covariance of its default belief: %s",
  (kernel) => {
    const spec = { use: "surface", dimensions: 2, points: 3, lengthScale: 0.7, sd: 2, kernel };
    const { alternatives, belief } = build(spec);
    const features = alternatives.map((point) => point.features);
    const worlds = worldsOf(spec, 4000);
    covarianceMatrix(belief.covariance, features)[0].forEach((covariance, j) => {
      const products = worlds.map(({ values }) => values[0] * values[j]);
      expectMean(products, covariance);
    });
  },
);

test.each(["linear", "logistic"])("contextual truths follow their default belief: %s", (link) => {
  const spec = { use: "contextual", link, count: 2, dimensions: 2, sd: 0.8 };
  const { alternatives, belief } = build(spec);
  const learner = createLearner({ alternatives, belief });
  const scores = worldsOf(spec, 2000).map((world) => {
    const { mean, sd } = learner.estimate("1", world.advance(0));
    return (world.values[1] - mean) / sd;
  });
  expectMoments(scores, 0, 1);
});

test("a table's value is a row's average, and an outcome one of its replicates", () => {
  const world = worldOf({ use: "table", rows });
  expect(world.values).toEqual([2, 7]);
  expect(new Set(outcomesOf(world, 0))).toEqual(new Set([1, 3]));
  expectMean(outcomesOf(world, 0), 2);
});

test("a function over a space is searched, with regret measured from its optimum", () => {
  const problem = functionProblem({
    alternatives: box({ parameters: { x: { min: 0, max: 1 } }, candidates: 30 }),
    value: ({ x }) => 2 + (x - 0.3) ** 2,
    optimum: 2,
    goal: "minimize",
  });
  const { mean } = resultOf({ use: "delayed", delay: 1, problem }, { budget: 15 }).figures[
    "opportunity-cost"
  ];
  expect(mean).toBeGreaterThanOrEqual(0);
  expect(mean).toBeLessThan(0.01);
});

test.each([
  [{ use: "surface", dimensions: 2, points: 101 }, /points gives 10201 alternatives/],
  [{ use: "contextual", link: "logistic", noiseSd: 1 }, /noiseSd does not apply/],
  [{ use: "contextual", features: [[1], [1, 2]] }, /rows of unequal length/],
  [{ use: "contextual", count: 1000 }, /4003 coefficients/],
  [{ use: "table", rows: [{ outcomes: [] }] }, /rows\[0\].outcomes/],
  [{ use: "function", alternatives: 2, value: ([i]) => 1 / i }, /gave Infinity at \[0\]/],
  [{ use: "function", alternatives: { use: "box" }, value: () => 0 }, /optimum is missing/],
])("bad options are refused: %j", (spec, message) => {
  expect(() => build(spec)).toThrow(message);
});
