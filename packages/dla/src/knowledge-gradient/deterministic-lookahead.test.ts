import {
  betaBernoulli,
  createLearner,
  createRandom,
  deterministicLookahead,
  informationCurves,
  normal,
} from "optilearn";
import { expect, test } from "vitest";
import { scoresOf } from "./scores.fixture.js";

function bestTotal([row, ...rest]: number[][], budget: number): number {
  if (!row) return 0;
  return Math.max(...row.slice(0, budget + 1).map((gain, r) => gain + bestTotal(rest, budget - r)));
}

test("no allocation gains more than the plan", () => {
  const random = createRandom(5);
  const list = (top) => Array.from({ length: 4 }, () => 0.5 + top * random.uniform());
  for (let trial = 0; trial < 60; trial++) {
    const belief =
      trial % 2
        ? betaBernoulli({ alpha: list(6), beta: list(6) })
        : normal({ mean: list(2), sd: list(1), noiseSd: list(4) });
    const budget = 1 + random.integer(14);
    const goal = trial % 3 ? "maximize" : "minimize";
    const learner = createLearner({ alternatives: 4, belief, goal });
    const gains = informationCurves(learner, { repeats: budget }).map(({ points }) => [
      0,
      ...points.map(({ value }) => value),
    ]);
    const plan = scoresOf(4, belief, deterministicLookahead(), { budget, goal });
    expect(plan.reduce((a, b) => a + b)).toBeLessThanOrEqual(budget);
    expect(plan.reduce((sum, r, i) => sum + gains[i][r], 0)).toBeCloseTo(
      bestTotal(gains, budget),
      13,
    );
  }
});

test("it plans even when every gain underflows", () => {
  const belief = normal({ mean: [0, 100, 50], sd: [0.1, 0.1, 0.5] });
  expect(scoresOf(3, belief, deterministicLookahead({ horizon: 5 }))).toEqual([0, 0, 5]);
});

test("a plan with no end, or too large a one, is refused", () => {
  const make = (alternatives, budget) => () =>
    createLearner({ alternatives, belief: normal(), policy: deterministicLookahead(), budget });
  expect(make(3, undefined)).toThrow(/budget/);
  expect(make(1000, 100_000)).toThrow(/states/);
  expect(make(3, 1_000_000)).toThrow(/steps/);
});
