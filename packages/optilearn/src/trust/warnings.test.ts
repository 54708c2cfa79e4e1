import { drawExponential, drawNormal, drawPoisson } from "@optilearn/math";
import { compare, createLearner, createRandom, replay } from "optilearn";
import { expect, test } from "vitest";
import { click, runs, seeds } from "./worlds.fixture.js";

const values = [0.3, 0, -0.3];
const normal = (mean, sd) => (value, random) => mean + sd * (value + drawNormal(random));
const poisson = (mean) => (value, random) => drawPoisson(random, mean * (1 + value));
const wait = (mean) => (value, random) => mean * (1 + value) * drawExponential(random);
const rate = (level) => (value, random) => click(level * (1 + value), random);
const uniform = (top) => (value, random) => top * (1 + value) * random.uniform();
const bursts = (value, random) => 10 * click(0.1 * (1 + value), random);
const alternatives = values.map((_, i) => ({
  id: `${i}`,
  features: values.map((_, j) => +(i === j)),
}));
const table = { values: seeds(3).map((k) => values.map((value, i) => value * (i === k ? -1 : 1))) };

test.each([
  ["normal", {}, "prior-conflict", normal(0, 1), normal(8, 1)],
  ["normal", {}, "noise-mismatch", normal(0, 1), normal(0, 3)],
  ["normal", {}, "noise-mismatch", normal(0, 1), normal(0, 0.01)],
  ["correlated-normal", {}, "prior-conflict", normal(0, 1), normal(50, 30)],
  ["kernel-regression", {}, "prior-conflict", normal(0, 1), normal(50, 30)],
  ["linear", {}, "prior-conflict", normal(0, 1), normal(50, 30)],
  ["transient-normal", {}, "noise-mismatch", normal(0, 1), normal(50, 30)],
  ["normal-gamma", {}, "prior-conflict", normal(0, 1), normal(100, 1)],
  ["normal-gamma", {}, "prior-conflict", normal(0, 1), normal(0, 0.001)],
  ["normal-gamma", {}, "noise-mismatch", normal(0, 1), bursts],
  ["sample-mean", {}, "noise-mismatch", normal(50, 30), bursts],
  ["gaussian-process", { noiseSd: 1 }, "noise-mismatch", normal(50, 1), normal(50, 30)],
  ["gamma-poisson", {}, "prior-conflict", poisson(1), poisson(80)],
  ["gamma-poisson", {}, "noise-mismatch", poisson(1), bursts],
  ["gamma-exponential", {}, "prior-conflict", wait(1), wait(0.001)],
  ["pareto-uniform", {}, "prior-conflict", uniform(1.5), uniform(1000)],
  ["beta-bernoulli", { alpha: 2, beta: 98 }, "prior-conflict", rate(0.02), rate(0.5)],
  ["beta-bernoulli", { alpha: 200, beta: 200 }, "prior-conflict", rate(0.5), rate(0.03)],
  ["logistic", { mean: -4, covariance: 0.25 }, "prior-conflict", rate(0.02), rate(0.5)],
  ["sampled", table, "poor-fit", normal(0, 1), normal(5, 1)],
])(
  "%s with %j warns of a %s, and is silent where it fits (%#)",
  (use, options, code, right, wrong) => {
    const study = { alternatives, belief: { use, ...options }, policy: { use: "random" } };
    // A firm prior is right only for rates that are as close as it says.
    const level = options.alpha === 200 ? [0, 0, 0] : values;
    const warned = (draw, wanted) =>
      runs(20, study, { values: level, draw, steps: 150 }).filter(({ pick }) =>
        pick.warnings.some(wanted),
      ).length;
    expect(warned(wrong, (warning) => warning.code === code)).toBeGreaterThanOrEqual(19);
    expect(warned(right, () => true)).toBeLessThanOrEqual(1);
  },
);

const codesOf = (learner) => learner.recommend().warnings.map(({ code }) => code);

test.each([
  ["logistic", 60_000, ["feature-scale"]],
  ["logistic", 1e-4, ["feature-scale"]],
  ["logistic", 1, []],
  ["linear", 60_000, ["feature-scale"]],
  ["linear", 1, []],
])("%s with a context of size %d warns of %j", (use, size, codes) => {
  const random = createRandom(1);
  const learner = createLearner({ alternatives: 2, belief: { use }, history: false });
  for (let k = 0; k < 200; k++) {
    const outcome = use === "linear" ? drawNormal(random) : click(0.4, random);
    learner.observe(`${k % 2}`, outcome, { context: { income: size * random.uniform() } });
  }
  expect(codesOf(learner)).toEqual(codes);
  for (const { message } of learner.recommend().warnings)
    expect(message).toMatch(/"income".*contextVariance/);
});

test("a line through a curve is a poor fit", () => {
  const random = createRandom(1);
  const curve = [-1, 0, 1].map((x) => ({ id: `${x}`, features: [1, x] }));
  const learner = createLearner({ alternatives: curve, belief: { use: "linear" } });
  for (let k = 0; k < 300; k++)
    learner.observe(`${(k % 3) - 1}`, (k % 3 === 1 ? 1 : -1) + drawNormal(random));
  expect(codesOf(learner)).toEqual(["poor-fit"]);
});

test("a comparison passes on what most runs warn of", () => {
  const { results } = compare({
    problems: [{ use: "arms", family: "normal", values: [100, 101] }],
    policies: [
      { name: "wrong", policy: { use: "thompson" }, belief: { use: "normal" } },
      { name: "right", policy: { use: "thompson" }, belief: { use: "auto" } },
    ],
    budget: 20,
    runs: 10,
  });
  const codes = Object.fromEntries(
    results[0].policies.map(({ name, warnings }) => [name, warnings.map(({ code }) => code)]),
  );
  expect(codes).toEqual({ wrong: ["prior-conflict"], right: [] });
});

test("a replay does not depend on the units of the context, unless its belief does and says so", () => {
  const logIn = (unit) => {
    const random = createRandom(1);
    return seeds(400).map((k) => {
      const u = random.uniform();
      return {
        alternative: `${k % 2}`,
        outcome: click(k % 2 ? u : 1 - u, random),
        propensity: 0.5,
        context: { income: unit * (1 + u) },
      };
    });
  };
  const [small, large] = [1, 1e5].map((unit) => replay(logIn(unit)));
  expect(large.doublyRobust.estimate).toBeCloseTo(small.doublyRobust.estimate, 6);
  expect(large.doublyRobust.estimate).toBeGreaterThan(0.65);
  expect(replay(logIn(1e5), { belief: { use: "logistic" } }).warnings.join()).toMatch(
    /"income".*far too large/,
  );
});
