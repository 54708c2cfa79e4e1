import { compare, type Experiment, random } from "optilearn";
import { expect, test } from "vitest";
import * as duelling from "./index.js";

function expectClearLead(name: string, experiment: Experiment): void {
  const [leader, ...others] = compare(experiment).results[0]!.policies;
  expect(leader!.name).toBe(name);
  for (const { versusLeader } of others) {
    expect(versusLeader!.mean).toBeGreaterThan(3 * versusLeader!.standardError!);
  }
}

test("double Thompson sampling has less duel regret than random choice", () => {
  expectClearLead("double-thompson", {
    problems: [duelling.duelsProblem()],
    policies: [random(), duelling.randomDuel(), duelling.doubleThompson()],
    metrics: [duelling.duelRegretMetric()],
    budget: 100,
    runs: 10,
  });
});

test("preference ranking orders the alternatives better than random choice", () => {
  expectClearLead("preference-ranking", {
    problems: [duelling.duelsProblem({ gap: 2 })],
    policies: [random(), duelling.randomDuel(), duelling.preferenceRanking()],
    metrics: [duelling.rankingErrorMetric()],
    budget: 50,
    runs: 60,
  });
});

test("the metrics of a single duel are those worked out by hand", () => {
  const { figures } = compare({
    problems: [duelling.duelsProblem({ size: 2, gap: Math.log(3) })],
    policies: [duelling.randomDuel()],
    metrics: [duelling.duelRegretMetric(), duelling.rankingErrorMetric()],
    budget: 1,
    runs: 400,
  }).results[0]!.policies[0]!;
  // The better wins three duels in four, and after one duel its winner is ranked first.
  expect(figures["duel-regret"]!.mean).toBeCloseTo(0.25 / 2, 12);
  const { mean, standardError } = figures["ranking-error"]!;
  expect(Math.abs(mean! - 0.25)).toBeLessThan(3 * standardError!);
});
