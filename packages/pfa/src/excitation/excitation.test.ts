import { drawNormal } from "@optilearn/math";
import {
  bestPrice,
  box,
  createLearner,
  createRandom,
  excitation,
  excitationRule,
  gaussianProcess,
  linear,
  normal,
  subsets,
} from "optilearn";
import { expect, test } from "vitest";

const chances = (learner, options = {}) =>
  Object.fromEntries(learner.explain(options).map((row) => [row.alternative, row.probability]));
const onLine = (features, sd, more = {}) =>
  createLearner({
    alternatives: [0, 2, 4].map((x, i) => ({ id: "abc"[i], features: features(x) })),
    belief: normal({ mean: [0, 1, 0] }),
    policy: excitation({ sd }),
    seed: 1,
    ...more,
  });

test("on one axis the probabilities are those of the normal table", () => {
  for (const features of [(x) => [x, 7], () => undefined]) {
    const learner = onLine(features, 0.25);
    expect(chances(learner).b).toBeCloseTo(0.682689, 6);
    expect(chances(learner).c).toBeCloseTo(0.158655, 6);
    expect(learner.ask({ among: ["a", "c"] }).propensity).toBeCloseTo(0.5, 12);
  }
  expect(chances(onLine((x) => [x], 0))).toEqual({ a: 0, b: 1, c: 0 });
  expect(chances(onLine((x) => [x], 0, { goal: "minimize" }))).toEqual({ a: 0.5, b: 0, c: 0.5 });
});

test("on a diagonal, only the noise along it counts", () => {
  const batch = onLine((x) => [x, 100 * x], 0.25).askBatch(3000);
  const share = batch.filter(({ alternative }) => alternative === "b").length / 3000;
  const erfOfOne = 0.842701;
  expect(Math.abs(share - erfOfOne)).toBeLessThan(4 * Math.sqrt((0.843 * 0.157) / 3000));
  expect(batch[0].propensity).toBeUndefined();
});

const prices = Array.from({ length: 21 }, (_, k) => k / 10);
test.each([
  [
    "a grid",
    prices.map((p) => ({ id: `${p}`, features: { p, square: p * p } })),
    linear({ noiseSd: 0.05 }),
  ],
  ["a box", box({ parameters: { p: { min: 0, max: 2 } }, candidates: 30 }), gaussianProcess()],
])("it learns the best price on %s", (_, alternatives, belief) => {
  const learner = createLearner({ alternatives, belief, policy: excitation(), seed: 1 });
  const random = createRandom(1);
  for (let step = 0; step < 60; step++) {
    const { id, features } = learner.ask();
    learner.tell(id, features.p * (2.4 - features.p + 0.02 * drawNormal(random)));
  }
  expect(Math.abs(learner.recommend({ draws: 0 }).features.p - 1.2)).toBeLessThan(0.15);
});

test("in a space it never lands on a retired point", () => {
  const alternatives = subsets({ members: ["a", "b", "c"], size: 2 });
  const learner = createLearner({
    alternatives,
    belief: gaussianProcess(),
    policy: excitation({ sd: 1 }),
    seed: 1,
  });
  learner.retire("a+b");
  const chosen = new Set(learner.askBatch(40).map(({ alternative }) => alternative));
  expect([...chosen].sort()).toEqual(["a+c", "b+c"]);
});

test("the best price is that of a search, whatever the signs", () => {
  for (const level of [-3, 0.1, 2.4, 9]) {
    for (const fall of [-1, 0, 1]) {
      const revenue = (p) => p * (level - fall * p);
      const price = bestPrice([level, fall], { min: 0, max: 2 });
      expect(price >= 0 && price <= 2).toBe(true);
      expect(revenue(price)).toBeGreaterThanOrEqual(Math.max(...prices.map(revenue)) - 1e-12);
    }
  }
});

test("the rule still explores when the optimum is far beyond a limit", () => {
  const [rule, random] = [excitationRule(() => 1e9, { sd: 2, max: 5 }), createRandom(1)];
  const decisions = Array.from({ length: 4000 }, () => rule(undefined, random));
  expect(Math.max(...decisions)).toBe(5);
  const share = decisions.filter((x) => x < 3).length / 4000;
  expect(Math.abs(share - 0.158655)).toBeLessThan(4 * Math.sqrt((0.159 * 0.841) / 4000));
  expect(() => excitationRule(() => NaN, { sd: 1 })(0, random)).toThrow(/optimum is NaN/);
  expect(() => excitationRule(() => 0, { sd: 1, min: 2, max: 1 })).toThrow(/min 2 and max 1/);
});
