import { betaBernoulli, createLearner, kimNelson, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { frequency, goals, standardError, trial } from "./trials.fixture.js";

const policy = kimNelson({ delta: 1, alpha: 0.1, firstStage: 5 });

test.each(goals)("keeps its promise with all rivals exactly delta behind: %s", (goal) => {
  const correct = frequency(600, (seed) => {
    const { finish, answer } = trial({ policy, goal, seed }, [0, 0, 1, 0], [1, 1.5, 1, 0.5]);
    finish();
    return answer().alternative === "2";
  });
  expect(correct).toBeGreaterThan(0.9);
  expect(correct).toBeLessThan(1 - standardError(0.9, 600));
});

test("stops at the round that the printed margin gives", () => {
  // h² = 2·(0.2⁻¹ − 1) = 8 and S² = 4, so a lead of r passes 16 − r/2 at round 11.
  const learner = createLearner({
    alternatives: 2,
    belief: { use: "sample-mean" },
    policy: kimNelson({ delta: 1, alpha: 0.1, firstStage: 3 }),
  });
  const stops = [-1, 1, 3, 1, 1, 1, 1, 1, 1, 1, 1].map((outcome) => {
    learner.observe("0", 0);
    learner.observe("1", outcome);
    return learner.shouldStop().stop;
  });
  expect(stops.indexOf(true)).toBe(10);
  expect(learner.askBatch(3).map((d) => d.alternative)).toEqual(["1", "1", "1"]);
  expect(learner.ask({ among: ["0"] }).alternative).toBe("0");
});

test("waits for late outcomes, and resumes from a snapshot", () => {
  const { learner, tell, finish, answer, counts } = trial({ policy, seed: 1 }, [0, 90, 0]);
  const [late, ...rest] = learner.askBatch(15);
  rest.reverse().forEach(tell);
  expect(learner.shouldStop().stop).toBe(false);
  tell(late);
  const twin = restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())));
  expect(twin.shouldStop().stop).toBe(true);
  finish();
  expect(counts()).toEqual([5, 5, 5]);
  expect(answer().shortlist).toEqual(["1"]);
});

test("reopens for a newcomer, and when the survivor retires", () => {
  const { learner, finish, answer } = trial({ policy, alternatives: 2, seed: 2 }, [0, 4, 8]);
  finish();
  learner.add("2");
  finish();
  expect(answer().shortlist).toEqual(["2"]);
  learner.retire("2");
  finish();
  expect(answer().shortlist).toEqual(["1"]);
});

test("ends a dead heat", () => {
  const { finish, counts } = trial({ policy, seed: 1 }, [1, 1], [0, 0]);
  finish();
  expect(counts()).toEqual([5, 5]);
});

test.each([
  [100, false],
  [1e7, true],
])("allows for the noise within counts of %d", (trials, stop) => {
  const policy = kimNelson({ delta: 0.01 });
  const learner = createLearner({ alternatives: 2, belief: betaBernoulli(), policy });
  learner.observe("0", { successes: trials / 2, trials });
  learner.observe("1", { successes: trials / 4, trials });
  expect(learner.shouldStop().stop).toBe(stop);
});
