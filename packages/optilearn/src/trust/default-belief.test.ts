import { drawNormal, drawPoisson } from "@optilearn/math";
import { box, createLearner, createRandom, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { average, click, play, regretOf, runs, seeds, sureOf } from "./worlds.fixture.js";

const measured = (value, random) => value + drawNormal(random);
const spent = (rate, random) => click(rate, random) * 60 * Math.exp(0.6 * drawNormal(random));
const ladder = { values: [0, 0.2, 0.4, 0.6, 1], draw: measured, steps: 200 };

test.each([
  [1, 100, "cumulative"],
  [1e-9, 0, "cumulative"],
  [1e90, -1e92, "cumulative"],
  [1000, 1e6, "final"],
])(
  "outcomes times %d plus %d change no decision for the %s objective",
  (factor, offset, objective) => {
    const draw = (value, random) => offset + factor * measured(value, random);
    expect(play({ objective }, { ...ladder, draw }, 1).choices).toEqual(
      play({ objective }, ladder, 1).choices,
    );
  },
);

test("on real values it loses little to a prior that is well set", () => {
  const informed = { belief: { use: "normal", mean: 0.44, sd: 0.5 } };
  expect(regretOf(runs(60, {}, ladder))).toBeLessThan(1.5 * regretOf(runs(60, informed, ladder)));
});

test("on revenue it loses little to counting purchases, and is never sure of a loser", () => {
  const world = { values: [0.04, 0.04, 0.07], draw: spent, steps: 2500 };
  const mine = runs(20, {}, world);
  const counting = runs(20, { belief: { use: "beta-bernoulli" } }, { ...world, draw: click });
  expect(regretOf(mine)).toBeLessThan(1.7 * regretOf(counting));
  expect(sureOf(mine).filter(({ isRight }) => !isRight)).toEqual([]);
});

test.each([
  ["clicks", 0.05, click],
  ["revenue", 0.1, spent],
  ["counts", 3, (rate, random) => drawPoisson(random, rate)],
  ["measurements", 7, measured],
])("equal %s rarely yield a winner", (_, value, draw) => {
  expect(
    sureOf(runs(40, {}, { values: [value, value, value], draw, steps: 500 })).length,
  ).toBeLessThanOrEqual(3);
});

test("on rare clicks it beats Thompson sampling, and is right about as often as it claims", () => {
  const random = createRandom("headlines");
  const worlds = seeds(100).map(() => ({
    values: seeds(4).map(() => 0.05 * Math.exp(0.35 * drawNormal(random))),
    draw: click,
    steps: 1000,
  }));
  const all = (study) => worlds.map((world, k) => play(study, world, k));
  const mine = all({});
  expect(regretOf(mine)).toBeLessThan(
    0.92 * regretOf(all({ belief: { use: "beta-bernoulli" }, policy: { use: "thompson" } })),
  );
  // The standard error is under 0.05.
  expect(
    Math.abs(average(mine.map(({ pick, isRight }) => pick.probabilityBest - isRight))),
  ).toBeLessThan(0.1);
});

test.each([
  ["an outcome far below the rest", [0, 1], measured, [-4]],
  ["a run of zeros", [0.1, 0.2], spent, new Array(25).fill(0)],
  [
    "a noisy one among quiet ones",
    [1, 2],
    (value, random) => value + (value > 1 ? 3 : 0.05) * drawNormal(random),
    [-2, -0.5],
  ],
])("one unlucky start starves nobody: %s", (_, values, draw, start) => {
  const observations = start.map((outcome) => ({ alternative: "1", outcome }));
  const all = runs(20, { observations }, { values, draw, steps: 1500 });
  const tries = all.map(({ choices }) => choices.filter((arm) => arm === "1").length);
  expect(Math.min(...tries)).toBeGreaterThan(10);
  expect(average(tries)).toBeGreaterThan(1000);
  expect(sureOf(all).filter(({ isRight }) => !isRight)).toEqual([]);
});

test("raw contexts cost little more than scaled ones", () => {
  const regret = (study, contextOf) =>
    average(
      seeds(5).map((seed) => {
        const learner = createLearner({ alternatives: 3, objective: "cumulative", seed, ...study });
        const random = createRandom(seed);
        return seeds(1000).reduce((sum) => {
          const [u, v] = [2 * random.uniform() - 1, 2 * random.uniform() - 1];
          const rates = [0.4 + 0.3 * u, 0.4 - 0.3 * u, 0.4 + 0.3 * v];
          const { id, alternative } = learner.ask({ context: contextOf(u, v) });
          learner.tell(id, click(rates[alternative], random));
          return sum + Math.max(...rates) - rates[alternative];
        }, 0);
      }),
    );
  const raw = regret({}, (u, v) => ({ age: 45 + 25 * u, income: 60_000 + 40_000 * v, year: 2026 }));
  expect(raw).toBeLessThan(1.5 * regret({ belief: { use: "logistic" } }, (u, v) => ({ u, v })));
});

test("a page that wins in both weeks wins, although it had its traffic in the poorer", () => {
  const learner = createLearner({ alternatives: ["old", "new"], seed: 1 });
  const weeks = {
    first: [
      [900, 9000],
      [120, 1000],
    ],
    second: [
      [30, 1000],
      [360, 9000],
    ],
  };
  for (const [period, pages] of Object.entries(weeks)) {
    for (const [k, [successes, trials]] of pages.entries()) {
      const { id } = learner.ask({ period, among: [["old", "new"][k]] });
      learner.tell(id, { successes, trials });
    }
  }
  expect(learner.recommend()).toMatchObject({ alternative: "new", warnings: [] });
  const refusal = /needs the capability "periods".*"pooled-regression" and "auto"/;
  expect(() => learner.swap({ belief: { use: "beta-bernoulli" } })).toThrow(refusal);
  expect(() =>
    createLearner({ alternatives: 2, belief: { use: "normal" } }).ask({ period: "first" }),
  ).toThrow(refusal);
});

const described = [1, 2, 3].map((x) => ({ id: `${x - 1}`, features: { x } }));

test.each([
  ["pooled-bernoulli", 3, [0, 1, 0], {}],
  ["zero-inflated", 3, [0, 0, 1, 0, 0, 42.5], {}],
  ["pooled-normal", 3, [1, 0, 0, 0, -3.5], {}],
  ["pooled-normal", 3, [2, 0, 4, 3], {}],
  ["pooled-regression", 3, [0, 1, 7.5], { context: { hour: 9 } }],
  ["pooled-regression", described, [0, 1, 0], {}],
  ["gaussian-process", described, [0, 1, 2.5, 4], {}],
  ["pooled-regression", described, [0, 1, 2.5, 4], { period: "May" }],
])(
  "it becomes %s with no history, says so, and keeps what came before (%#)",
  (use, alternatives, outcomes, last) => {
    const observations = outcomes.map((outcome, k) => ({
      alternative: `${k % 3}`,
      outcome,
      ...(k === outcomes.length - 1 && last),
    }));
    const study = { alternatives, observations, seed: 1 };
    const learner = restoreLearner(createLearner({ ...study, history: false }).snapshot());
    expect(learner.describe()).toMatchObject({
      belief: { use: "auto" },
      pickedBelief: { use },
      whyBelief: expect.stringMatching(/\w \w/),
    });
    const swapped = createLearner({ ...study, belief: { use } });
    for (const id of ["0", "2"]) {
      const { mean, sd } = swapped.estimate(id);
      expect(learner.estimate(id)).toMatchObject({
        mean: expect.closeTo(mean, 6),
        sd: expect.closeTo(sd, 6),
      });
    }
    swapped.swap({ belief: { use: "auto" } });
    expect(swapped.explain()).toEqual(learner.explain());
  },
);

test("in a space it searches as the Gaussian process does", () => {
  const search = (belief) => {
    const learner = createLearner({
      alternatives: box({ parameters: { x: { min: 0, max: 1 } } }),
      belief,
      seed: 1,
    });
    return seeds(8).map(() => {
      const { id, features } = learner.ask();
      learner.tell(id, Math.sin(5 * features.x));
      return features.x;
    });
  };
  expect(search(undefined)).toEqual(search({ use: "gaussian-process" }));
});
