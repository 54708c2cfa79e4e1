import { compare, createLearner, normal, random, thompson } from "optilearn";
import { expect, test } from "vitest";
import { orderStatistics, responseTimesProblem } from "./index.js";

test("has less regret in the quantile than random choice, or a belief about means", () => {
  const [leader, ...others] = compare({
    problems: [responseTimesProblem()],
    policies: [
      random(),
      { name: "means", policy: thompson(), belief: normal({ mean: 1 }) },
      { name: "quantiles", policy: thompson() },
    ],
    metrics: [{ use: "dynamic-regret" }],
    budget: 300,
    runs: 20,
  }).results[0]!.policies;
  expect(leader!.name).toBe("quantiles");
  for (const { versusLeader } of others) {
    expect(versusLeader!.mean).toBeGreaterThan(3 * versusLeader!.standardError!);
  }
});

test.each(["maximize", "minimize"] as const)("values the same quantile, to %s", (goal) => {
  const belief = orderStatistics({ level: 0.9, low: 0, high: 100 });
  const learner = createLearner({ alternatives: 1, belief, policy: thompson(), goal });
  for (let k = 1; k < 100; k++) learner.observe("0", (37 * k) % 100);
  // With a post at each whole number, the value is a binomial plus a uniform.
  const { mean, sd } = learner.estimate("0");
  expect(mean).toBeCloseTo(99 * 0.9 + 1 / 2, 10);
  expect(sd ** 2).toBeCloseTo(99 * 0.9 * 0.1 + 1 / 12, 10);
});

test("refuses bounds that are the wrong way round", () => {
  const belief = orderStatistics({ low: 1, high: 0 });
  expect(() => createLearner({ alternatives: 2, belief })).toThrow(/high is 0; expected above low/);
});
