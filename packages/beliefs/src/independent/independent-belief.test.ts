import {
  createRandom,
  exactGain,
  normalPosterior,
  outcomeDraws,
  quantiles,
  restoreLearner,
  spread,
  truthDraws,
} from "optilearn";
import { betaQuantile } from "@optilearn/math";
import { describe, expect, test } from "vitest";
import { expectAverage, learnerOf, viewOf } from "./beliefs.fixture.js";

const beliefs = [
  { use: "normal-gamma", mean: 2, strength: 3, shape: 5, rate: 4 },
  { use: "sample-mean" },
  { use: "gamma-exponential", shape: 3, rate: 2 },
  { use: "gamma-poisson", shape: 3, rate: 2 },
  { use: "pareto-uniform", shape: 6, scale: 2 },
  { use: "dirichlet-multinomial", concentration: [0.5, 2, 1], values: [0, 1, 4] },
  { use: "transient-normal", driftSd: 0.3 },
];
const flips = [1, 0, 0, 1, 1, 0, 1, 1, 1, 0];
const observations = flips.map((outcome) => ({ alternative: "0", outcome }));

describe.each(beliefs)("$use", (belief) => {
  test("draws agree with the mean, the variance and the quantiles", () => {
    const [view, random, into] = [
      viewOf(belief, { observations }),
      createRandom(1),
      new Float64Array(2),
    ];
    const draws = Array.from({ length: 20_000 }, () => {
      view.use(truthDraws).drawTruth(random, into, [0]);
      return into[0];
    });
    expectAverage(draws, view.means[0]);
    // A Student t with 9 degrees has 9/7 of its squared scale as variance.
    const variance = view.use(spread).variances[0] * (belief.use === "sample-mean" ? 9 / 7 : 1);
    expectAverage(
      draws.map((x) => (x - view.means[0]) ** 2),
      variance,
    );
    for (const p of [0.02, 0.5, 0.9]) {
      const quantile = view.use(quantiles).quantile(0, p);
      expectAverage(
        draws.map((x) => Number(x <= quantile)),
        p,
      );
    }
  });

  test("the mean is a martingale whose simulated gain is the exact one", () => {
    const [view, random] = [viewOf(belief, { observations }), createRandom(2)];
    const next = Array.from({ length: 8000 }, () => {
      const fork = view.fork();
      for (let n = 0; n < 3; n++) fork.observe(0, fork.use(outcomeDraws).drawOutcome(0, random));
      return fork.means[0];
    });
    expectAverage(next, view.means[0]);
    const c = view.means[0] + 0.02;
    expectAverage(
      next.map((m) => Math.max(0, m - c)),
      Math.exp(view.use(exactGain).logGain(0, c, 3)),
    );
  });

  test.each(["thompson", "knowledge-gradient"])("grows, batches and restores under %s", (use) => {
    const original = learnerOf(belief, { policy: { use }, goal: "minimize", observations });
    original.add("new");
    original.askBatch(5);
    const restored = restoreLearner(JSON.parse(JSON.stringify(original.snapshot())));
    for (const outcome of flips) {
      const decision = original.ask();
      expect(restored.ask()).toEqual(decision);
      for (const learner of [original, restored]) learner.tell(decision.id, outcome);
    }
    expect(restored.snapshot()).toEqual(original.snapshot());
  });
});

test.each(beliefs.slice(0, -1))("$use learns from counts as from single outcomes", (belief) => {
  const counted = learnerOf(belief, { observations: observations.slice(0, 2) });
  counted.observe("0", { successes: 5, trials: 8 });
  const { mean, sd } = learnerOf(belief, { observations }).estimate("0");
  expect(counted.estimate("0").mean).toBeCloseTo(mean, 13);
  expect(counted.estimate("0").sd).toBeCloseTo(sd, 13);
});

test.each([
  ["gamma-exponential", -1, /waiting time/],
  ["gamma-poisson", 1.5, /a count/],
  ["pareto-uniform", -1, /at least 0/],
  ["dirichlet-multinomial", 6, /1, 2, 3, 4, 5/],
])("%s refuses %d", (use, outcome, message) => {
  expect(() => learnerOf({ use }).observe("0", outcome)).toThrow(message);
});

test.each([
  [{ values: [1, 1] }, /distinct/],
  [{ values: [1, 2], concentration: [1, 2, 3] }, /each of the 2 values/],
  [
    {
      concentration: [
        [1, 1],
        [1, 1],
        [1, 1],
      ],
    },
    /3 rows/,
  ],
])("a Dirichlet refuses %o", (options, message) => {
  expect(() => learnerOf({ use: "dirichlet-multinomial", ...options })).toThrow(message);
});

test.each([
  [0.3, 0.4],
  [2, 5],
  [3e6, 1e7],
])("Dirichlet(%d, %d) has the beta's quantiles", (a, b) => {
  const view = viewOf({ use: "dirichlet-multinomial", concentration: [b, a], values: [0, 1] });
  for (const p of [1e-4, 0.3, 0.975]) {
    expect(view.use(quantiles).quantile(0, p)).toBeCloseTo(betaQuantile(p, a, b), 9);
  }
});

test("a variance that does not exist is infinite", () => {
  expect(learnerOf({ use: "normal-gamma", shape: 1 }).estimate("0").sd).toBe(Infinity);
  expect(learnerOf({ use: "pareto-uniform", shape: 2 }).estimate("0").sd).toBe(Infinity);
});

test("counts advance every drifting value by one step", () => {
  const learner = learnerOf({ use: "transient-normal", mean: 2, decay: 0.5, driftSd: 1 });
  learner.observe("0", { successes: 3, trials: 3 });
  expect(learner.estimate("0").mean).toBeCloseTo(0.625, 14);
  expect(learner.estimate("1")).toMatchObject({ mean: 1, sd: Math.sqrt(1.25) });
  expect(viewOf({ use: "transient-normal" }).has(normalPosterior)).toBe(false);
  expect(viewOf({ use: "transient-normal", decay: [1, 0.5] }).has(exactGain)).toBe(false);
});
