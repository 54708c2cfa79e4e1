import { createLearner } from "optilearn";
import { describe, expect, test } from "vitest";
import { policyOf } from "../parts.fixture.js";
import { beliefServing, catalogue } from "../properties/soundness.fixture.js";

const softmaxes = catalogue.filter(({ summary }) => /softmax|exp\(/i.test(summary));
const specOf = ({ kind, id }, theta) =>
  kind === "selector"
    ? { use: "select", scorer: { use: "bayes-greedy" }, selector: { use: id, theta } }
    : { use: id, theta };
const chancesOf = (study) =>
  createLearner({ alternatives: 3, budget: 9, seed: 1, ...study })
    .explain()
    .map(({ probability }) => probability);

test("the softmax parts are found", () =>
  expect(softmaxes.map(({ id }) => id)).toEqual(expect.arrayContaining(["softmax", "boltzmann"])));

describe.each(softmaxes)("$id", (part) => {
  describe.each([
    ["maximize", 1],
    ["minimize", -1],
  ])("to %s", (goal, sign) => {
    const chances = (mean, theta) =>
      chancesOf({ goal, belief: { use: "normal", mean }, policy: specOf(part, theta) });

    test.each([0, 1e3, -1e3, 1e15])("leans the right way, whatever the offset: %d", (offset) => {
      const weights = [0, 1, 3].map((gap) => Math.exp(sign * 0.7 * gap));
      const total = weights[0] + weights[1] + weights[2];
      expect(chances([offset, offset + 1, offset + 3], 0.7)).toEqual(
        weights.map((weight) => expect.closeTo(weight / total, 14)),
      );
    });

    test("does not overflow at the largest means and theta", () => {
      const best = sign * 1e100;
      expect(chances([best, -best, best], 1e100)).toEqual([0.5, 0, 0.5]);
    });
  });
});

test.each(catalogue.filter(({ kind }) => kind === "scorer"))(
  "a sharp softmax over $id gives probabilities in the order of its scores",
  ({ id }) => {
    const policy = {
      use: "select",
      scorer: policyOf(id),
      selector: { use: "softmax", theta: 1e6 },
    };
    const observations = [1, 1, 0].map((outcome, i) => ({ alternative: `${i >> 1}`, outcome }));
    for (const goal of ["maximize", "minimize"]) {
      const study = { alternatives: 3, belief: beliefServing(id), policy, goal, observations };
      const learner = createLearner({ ...study, budget: 3, seed: 1 });
      const rows = learner.explain().toSorted((a, b) => a.score - b.score || 0);
      expect(learner.ask().propensity ?? 1).toBeGreaterThan(0);
      // A scorer that draws lots has no exact probabilities.
      if (rows[0].probability === undefined) continue;
      const [low, middle, high] = rows.map(({ probability }) => probability);
      expect(low + middle + high).toBeCloseTo(1, 12);
      expect(low <= middle && middle <= high).toBe(true);
    }
  },
);
