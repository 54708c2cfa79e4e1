import { createLearner, restoreLearner } from "optilearn";
import { expect, test } from "vitest";

const learnerOf = (use, more = {}) => createLearner({ alternatives: 3, belief: { use }, ...more });

test.each([
  ["normal", "final", "knowledge-gradient"],
  ["correlated-normal", "final", "knowledge-gradient"],
  ["beta-bernoulli", "cumulative", "thompson"],
])("for %s and a %s objective it picks %s, and says why", (belief, objective, picked) => {
  const description = learnerOf(belief, { objective }).describe();
  expect(description).toMatchObject({ policy: { use: "auto" }, picked: { use: picked } });
  expect(description.why).toMatch(/\w+ \w+/);
});

test("a restored learner keeps the pick that was saved", () => {
  const snapshot = learnerOf("normal").snapshot();
  snapshot.policy.state.picked = { use: "random" };
  expect(restoreLearner(snapshot).describe().picked).toEqual({ use: "random" });
});
