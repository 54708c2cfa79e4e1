import { createLearner, restoreLearner } from "optilearn";
import { expect, test } from "vitest";

const learnerOf = (use, more = {}) => createLearner({ alternatives: 3, belief: { use }, ...more });

const cumulative = { objective: "cumulative" };

test.each([
  ["normal", {}, "knowledge-gradient"],
  ["correlated-normal", {}, "knowledge-gradient"],
  ["beta-bernoulli", {}, "independent-kg"],
  ["dirichlet-multinomial", {}, "independent-kg"],
  ["normal-gamma", {}, "independent-kg"],
  ["gamma-poisson", { budget: 10 }, "knowledge-gradient"],
  ["gamma-poisson", { budget: 100 }, "top-two-thompson"],
  ["auto", {}, "independent-kg"],
  ["auto", cumulative, "probability-matching"],
  ["sample-mean", {}, "top-two-thompson"],
  ["beta-bernoulli", cumulative, "probability-matching"],
  ["beta-bernoulli", { ...cumulative, budget: 50 }, "finite-horizon-index"],
  ["beta-bernoulli", { ...cumulative, budget: 1e9 }, "probability-matching"],
  ["beta-bernoulli", { ...cumulative, budget: 50, alternatives: 5000 }, "online-kg"],
  ["normal", { ...cumulative, budget: 50 }, "finite-horizon-index"],
  ["gamma-poisson", { ...cumulative, budget: 50 }, "probability-matching"],
])("for %s and %j it picks %s, and says why", (belief, study, picked) => {
  const description = learnerOf(belief, study).describe();
  expect(description).toMatchObject({ policy: { use: "auto" }, picked: { use: picked } });
  expect(description.why).toMatch(/\w+ \w+/);
});

test("a restored learner keeps the pick that was saved", () => {
  const snapshot = learnerOf("normal").snapshot();
  snapshot.policy.state.picked = { use: "random" };
  expect(restoreLearner(snapshot).describe().picked).toEqual({ use: "random" });
});
