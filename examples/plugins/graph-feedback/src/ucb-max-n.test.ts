import { betaBernoulli, compare, createLearner, random, ucb1 } from "optilearn";
import { expect, test } from "vitest";
import { ringProblem, ucbMaxN } from "./index.js";

test("has less regret than random choice, and than UCB1 on the same revealed outcomes", () => {
  const [leader, ...others] = compare({
    problems: [ringProblem()],
    policies: [random(), ucb1(), ucbMaxN()],
    metrics: [{ use: "dynamic-regret" }],
    budget: 300,
    runs: 60,
  }).results[0]!.policies;
  expect(leader!.name).toBe("ucb-max-n");
  for (const { versusLeader } of others) {
    expect(versusLeader!.mean).toBeGreaterThan(3 * versusLeader!.standardError!);
  }
});

test.each([
  { revealed: { poor: 0 }, choice: "good" },
  { revealed: {}, choice: "poor" },
])("looks at a doubtful alternative through $choice", ({ revealed, choice }) => {
  const learner = createLearner({
    alternatives: ["good", "poor"],
    belief: betaBernoulli(),
    policy: ucbMaxN(),
    observations: [{ alternative: "good", outcome: { successes: 60, trials: 100 } }],
  });
  learner.tell(learner.ask({ among: ["good"] }).id, { value: 1, revealed });
  expect(learner.ask().alternative).toBe(choice);
});
