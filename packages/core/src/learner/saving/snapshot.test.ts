import { definePlugin, defineScorer, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { colours, expectError, play, viaJson } from "../learners.fixture.js";

test.each([
  ["normal", "thompson"],
  ["beta-bernoulli", "knowledge-gradient"],
  ["correlated-normal", "auto"],
])("a restored learner decides as the original: %s with %s", (belief, policy) => {
  const original = colours({ belief: { use: belief }, policy: { use: policy }, goal: "minimize" });
  play(original, 7);
  original.add("pink");
  original.retire("red");
  const pending = original.askBatch(3);
  const restored = restoreLearner(viaJson(original.snapshot()));

  expect(restored.pending()).toEqual(pending);
  expect(restored.ask()).toEqual(original.ask());
  for (const learner of [original, restored]) learner.tell(pending[1].id, 1);
  expect(play(restored, 20)).toEqual(play(original, 20));
  expect(restored.snapshot()).toEqual(original.snapshot());
});

test("a learner with no seed restores too", () => {
  const original = colours({ seed: undefined, policy: { use: "random" } });
  expect(play(restoreLearner(original.snapshot()), 20)).toEqual(play(original, 20));
});

test.each([
  [(s) => (s.format = 99), /format 99.*Upgrade/],
  [(s) => delete s.format, /snapshot.format is missing/],
  [(s) => s.alternatives.counts.pop(), /2 counts for 3/],
  [(s) => (s.history[0].index = 3), /alternative that it does not have/],
  [(s) => (s.belief.state.variance[1] = -1), /variance\[1\] is -1/],
  [(s) => s.random.pop(), /snapshot.random is a list of 3/],
])("a damaged snapshot is refused: %s", (damage, message) => {
  const learner = colours();
  play(learner, 2);
  const snapshot = viaJson(learner.snapshot());
  damage(snapshot);
  expectError(() => restoreLearner(snapshot), "invalid-snapshot", message);
});

test("a snapshot names the plugin that it needs", () => {
  const flat = defineScorer({
    id: "flat",
    summary: "All alike.",
    options: {},
    create: () => ({ score: (_, into) => into.fill(0) }),
  });
  const plugins = [definePlugin({ name: "flatland", apiVersion: 1, parts: [flat] })];
  const snapshot = viaJson(colours({ policy: { use: "flat" } }, { plugins }).snapshot());
  expectError(() => restoreLearner(snapshot), "unknown-part", /"flat" of plugin "flatland"/);
  expect(restoreLearner(snapshot, { plugins }).ask().propensity).toBe(1 / 3);
  expect(restoreLearner(snapshot, { policy: flat() }).ask().propensity).toBe(1 / 3);
});
