import { compare, createLearner, normal, random } from "optilearn";
import { expect, test } from "vitest";
import { extremeRewardMetric, heavyTailProblem, maxMedian } from "./index.js";

test("finds a larger single reward than random choice", () => {
  const [leader, other] = compare({
    problems: [heavyTailProblem()],
    policies: [random(), maxMedian()],
    metrics: [extremeRewardMetric()],
    budget: 400,
    runs: 400,
  }).results[0]!.policies;
  expect(leader!.name).toBe("max-median");
  expect(-other!.versusLeader!.mean!).toBeGreaterThan(3 * other!.versusLeader!.standardError!);
});

test.each([
  { record: 8, choice: "often" },
  { record: 9.5, choice: "seldom" },
])("sets the best of 2 rewards, $record, against the third best of 6", ({ record, choice }) => {
  const learner = createLearner({
    alternatives: ["often", "seldom"],
    belief: normal(),
    policy: maxMedian(),
  });
  for (const reward of [1, 20, 9, 2, 10, 3]) learner.observe("often", reward);
  for (const reward of [record, 0]) learner.observe("seldom", reward);
  expect(learner.ask().alternative).toBe(choice);
});
