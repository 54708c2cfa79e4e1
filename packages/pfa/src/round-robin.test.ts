import { createLearner, normal, roundRobin } from "optilearn";
import { expect, test } from "vitest";

const learnerOf = (more = {}) =>
  createLearner({ alternatives: [..."abc"], belief: normal(), policy: roundRobin(), ...more });
const next = (learner, size, options = {}) =>
  learner
    .askBatch(size, options)
    .map(({ alternative }) => alternative)
    .join("");

test("it takes turns while outcomes are pending, and repeats an abandoned turn", () => {
  const learner = learnerOf();
  expect(next(learner, 6)).toBe("abcabc");
  learner.abandon(learner.pending()[1].id);
  expect(learner.ask()).toMatchObject({ alternative: "b", propensity: 1 });
});

test("it evens out earlier data, exclusions, additions and retirements", () => {
  const learner = learnerOf({ observations: [{ alternative: "a", outcome: 9 }] });
  expect(next(learner, 3, { among: ["a", "c"] })).toBe("cac");
  expect(next(learner, 2)).toBe("bb");
  learner.add("d");
  learner.retire("a");
  expect(next(learner, 5)).toBe("ddbcd");
});
