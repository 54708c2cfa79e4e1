import { successiveRejects } from "optilearn";
import { expect, test } from "vitest";
import { goals, trial } from "./trials.fixture.js";

const study = { policy: successiveRejects(), budget: 100, seed: 1 };
const means = [10, 30, 0, 20];

test.each(goals)("follows the published schedule: %s", (goal) => {
  const { finish, counts, answer, learner } = trial({ ...study, goal }, means);
  finish();
  // ⌈96 / (19/12 · m)⌉ with m = 4, 3 and 2 contenders.
  expect(counts()).toEqual([21, 31, 16, 31]);
  expect(answer().shortlist).toEqual(["1"]);
  expect(learner.ask().alternative).toBe("1");
  learner.retire("1");
  expect(answer().shortlist).toEqual(["3"]);
});

test("rejects nothing while an outcome of the phase is pending", () => {
  const { learner, tell, answer } = trial(study, means);
  const [late, ...rest] = learner.askBatch(64);
  rest.forEach(tell);
  expect(answer().shortlist).toHaveLength(4);
  tell(late);
  expect(answer().shortlist).toEqual(["1", "3", "0"]);
});

test("needs a budget", () => {
  expect(() => trial({ policy: successiveRejects() }, means)).toThrow(/Give the study a `budget`/);
});
