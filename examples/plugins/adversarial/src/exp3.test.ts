import { betaBernoulli, compare, createLearner, greedy, random } from "optilearn";
import { expect, test } from "vitest";
import { decoyProblem, exp3 } from "./index.js";

test("has less regret against the best fixed choice than random or greedy choice", () => {
  const [leader, ...others] = compare({
    problems: [decoyProblem()],
    policies: [random(), greedy(), exp3()],
    metrics: [{ use: "static-regret" }],
    budget: 600,
    runs: 15,
  }).results[0]!.policies;
  expect(leader!.name).toBe("exp3");
  for (const { versusLeader } of others) {
    expect(versusLeader!.mean).toBeGreaterThan(3 * versusLeader!.standardError!);
  }
});

test.each([
  { budget: undefined, rate: Math.sqrt(Math.LN2 / (2 * 3)) },
  { budget: 50, rate: Math.sqrt((2 * Math.LN2) / (2 * 50)) },
])("weighs a late loss by its own propensity, with a budget of $budget", ({ budget, rate }) => {
  const study = { alternatives: 2, belief: betaBernoulli(), policy: exp3(), budget, seed: 1 };
  const learner = createLearner(study);
  learner.observe("0", 1);
  const [late, early] = learner.askBatch(2);
  learner.tell(early!.id, 0);
  learner.tell(late!.id, 0);

  const losses = [0, 0];
  for (const { alternative } of [late!, early!]) losses[Number(alternative)]! += 1 / 0.5;
  const expected = 1 / (1 + Math.exp(rate * (losses[0]! - losses[1]!)));
  expect(learner.explain()[0]!.probability).toBeCloseTo(expected, 12);
});

test("keeps its probabilities when the weights would underflow", () => {
  const policy = exp3({ rate: 1 });
  const learner = createLearner({ alternatives: 2, belief: betaBernoulli(), policy });
  learner.observe("0", 1);
  learner.observe("0", 0, { propensity: 1e-4 });
  learner.observe("1", 0, { propensity: 1 / 10_001 });
  expect(learner.explain()[0]!.probability).toBeCloseTo(1 / (1 + Math.exp(-1)), 9);
});
