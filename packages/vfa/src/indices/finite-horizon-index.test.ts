import { createLearner, createRandom, finiteHorizonIndexOf } from "optilearn";
import { expect, test } from "vitest";
import { oneLookIndex, plainBernoulliIndex, plainNormalIndex } from "./retirement.fixture.js";
import { scoresOf } from "./scores.fixture.js";

const policy = { use: "finite-horizon-index" };
const uniform = { alpha: 1, beta: 1 };

test("a uniform arm is worth its mean on the last pull, and 5/9 on the one before", () => {
  expect(finiteHorizonIndexOf(uniform, { remaining: 1 })).toBe(0.5);
  expect(finiteHorizonIndexOf(uniform, { remaining: 2 })).toBeCloseTo(5 / 9, 12);
});

test.each([3, 16, 50, 400])("Bernoulli bonuses are within 3%% over %i pulls", (remaining) => {
  const random = createRandom(remaining);
  for (let k = 0; k < 12; k++) {
    const [alpha, beta] = [0, 1].map(() => Math.exp(7 * random.uniform() - 1));
    const plain = plainBernoulliIndex(alpha, beta, remaining);
    const error = finiteHorizonIndexOf({ alpha, beta }, { remaining }) - plain;
    expect(Math.abs(error)).toBeLessThan(0.03 * (plain - alpha / (alpha + beta)));
  }
});

test.each([
  [0.6, 7],
  [0.1, 60],
])("a normal arm with sd %f is within 1%% over %i pulls", (sd, remaining) => {
  const index = finiteHorizonIndexOf({ sd, noiseSd: 1 }, { remaining });
  expect(Math.abs(index / plainNormalIndex(sd, remaining) - 1)).toBeLessThan(0.01);
});

test("a million pulls agree with the limits", () => {
  const remaining = 1e6;
  const noiseless = finiteHorizonIndexOf({ sd: 1, noiseSd: 0 }, { remaining });
  expect(noiseless).toBeCloseTo(oneLookIndex(1, remaining - 1), 2);
  // Knowing the rate at once gives 1/√pulls. Learning it costs a constant factor more.
  const shortfall = 1 - finiteHorizonIndexOf(uniform, { remaining });
  expect(shortfall).toBeGreaterThan(1 / Math.sqrt(remaining));
  expect(shortfall).toBeLessThan(0.002);
});

test("the policy scores by the remaining budget, for either goal", () => {
  const belief = { use: "normal", mean: [1, 2], sd: [1, 0], noiseSd: 2 };
  const bonus = finiteHorizonIndexOf({ sd: 1, noiseSd: 2 }, { remaining: 30 });
  expect(scoresOf({ belief, policy, budget: 30 })).toEqual([1 + bonus, 2]);
  expect(scoresOf({ belief, policy, budget: 30, goal: "minimize" })).toEqual([bonus - 1, -2]);
});

test("the policy takes the highest index at every step of a run", () => {
  const random = createRandom(3);
  const arms = [0, 1, 2].map(() => ({ ...uniform }));
  const belief = { use: "beta-bernoulli", ...uniform };
  const learner = createLearner({ alternatives: 3, belief, policy, budget: 80, seed: 1 });
  for (let remaining = 80; remaining > 0; remaining--) {
    const indices = arms.map((arm) => finiteHorizonIndexOf(arm, { remaining }));
    const { id, alternative } = learner.ask();
    expect(indices[alternative]).toBe(Math.max(...indices));
    const outcome = random.uniform() < 0.4 ? 1 : 0;
    arms[alternative][outcome ? "alpha" : "beta"]++;
    learner.tell(id, outcome);
  }
});

test("an arm with no index is tried first, except on the last pull", () => {
  const belief = { use: "normal-gamma", mean: [9, 0], strength: 1, shape: [2, 0.5], rate: 1 };
  const choice = (budget) => createLearner({ alternatives: 2, belief, policy, budget }).ask();
  expect([choice(18).alternative, choice(1).alternative]).toEqual(["1", "0"]);
});

test("a horizon is required", () => {
  expect(() => scoresOf({ belief: { use: "normal" }, policy })).toThrow(/needs a budget/);
  expect(() => finiteHorizonIndexOf(uniform, { remaining: 0 })).toThrow(/options\.remaining/);
});
