import { normalQuantile } from "@optilearn/math";
import { bayesUcb, createLearner, intervalEstimation, klUcb, ucb, ucb1, ucbE } from "optilearn";
import { describe, expect, test } from "vitest";
import { klUpperBound } from "./kl-ucb.js";

function bisect(p, radius) {
  const term = (a, b) => (a === 0 ? 0 : a * Math.log(a / b));
  let [low, high] = [p, 1];
  for (let step = 0; step < 100; step++) {
    const q = (low + high) / 2;
    if (term(p, q) + term(1 - p, 1 - q) > radius) high = q;
    else low = q;
  }
  return low;
}

test("the KL bound agrees with bisection", () => {
  for (const p of [0, 1e-9, 1e-3, 0.3, 0.5, 0.99, 1 - 1e-9, 1]) {
    for (const radius of [1e-8, 1e-4, 0.1, 1, 40]) {
      expect(klUpperBound(p, radius)).toBeCloseTo(bisect(p, radius), 10);
    }
  }
});

describe.each([
  ["maximize", 1],
  ["minimize", -1],
])("%s", (goal, sign) => {
  const scores = (use, policy, outcomes) => {
    const observations = outcomes.map((outcome, i) => ({ alternative: `${i}`, outcome }));
    const learner = createLearner({ alternatives: 3, belief: { use }, policy, goal, observations });
    return learner.explain().map(({ score }) => score);
  };
  const outcomes = [
    { successes: 2, trials: 10 },
    { successes: 20, trials: 30 },
  ];
  const log = Math.log(40);
  const klIndex = (p) => (sign === 1 ? bisect(p, log / 10) : bisect(1 - p, log / 10) - 1);

  test.each([
    [ucb({ theta: 3 }), 0.2 * sign + 3 * Math.sqrt(log / 10)],
    [ucb1(), 0.2 * sign + Math.sqrt((2 * log) / 10)],
    [ucbE({ theta: 3 }), 0.2 * sign + Math.sqrt(0.3)],
    [intervalEstimation({ theta: 3 }), 0.2 * sign + 3 * Math.sqrt(0.16 / 9)],
    [klUcb({ bounds: [0, 1] }), klIndex(0.2)],
  ])("%j follows its formula, and puts the untried first", (policy, expected) => {
    const [first, , untried] = scores("sample-mean", policy, outcomes);
    expect(first).toBeCloseTo(expected, 10);
    expect(untried).toBe(Infinity);
  });

  test("kl-ucb takes the belief's bounds, or is refused", () => {
    expect(scores("beta-bernoulli", klUcb(), outcomes)[0]).toBeCloseTo(klIndex(0.25), 10);
    expect(() => scores("normal", klUcb(), [])).toThrow(/bounds/);
    expect(() => scores("normal", klUcb({ bounds: [1, 0] }), [])).toThrow(/low below high/);
  });

  test("bayes-ucb matches the Cornish-Fisher expansion at 1e7 observations an arm", () => {
    const counts = [5e6, 3e5, 9e6].map((successes) => ({ successes, trials: 1e7 }));
    const z = sign * normalQuantile(1 - 1 / (3e7 + 1));
    scores("beta-bernoulli", bayesUcb(), counts).forEach((score, i) => {
      const p = (counts[i].successes + 1) / (1e7 + 2);
      const sd = Math.sqrt((p * (1 - p)) / (1e7 + 3));
      const skew = (2 * (1 - 2 * p)) / (sd * (1e7 + 4));
      expect((sign * score - p) / sd).toBeCloseTo(z + (skew * (z * z - 1)) / 6, 3);
    });
  });
});
