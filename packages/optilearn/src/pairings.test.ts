import { createLearner, createRandom, restoreLearner } from "optilearn";
import { describe, expect, test } from "vitest";
import { alternatives, beliefIds, policyIds, policyOf, worldOf } from "./parts.fixture.js";

const budget = 20;
const seeds = [1, 2, 3, 4];

/** These never explore, so each alternative is tried for them first. */
const exploiters = new Set([
  "excitation",
  "lookup-rule",
  "linear-rule",
  "neural-rule",
  "greedy",
  "bayes-greedy",
]);

/** Plays out the budget, moving through a snapshot half-way, and returns the answer. */
function run(study, draw) {
  const random = createRandom(study.seed);
  const tried = exploiters.has(study.policy.use) ? [..."abc"] : [];
  const observations = tried.map((id) => ({ alternative: id, outcome: draw(id, random) }));
  let learner = createLearner({ ...study, observations });
  for (let step = 0; step < budget; step++) {
    const twin =
      step === budget / 2 && restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())));
    const decision = learner.ask();
    if (twin) {
      expect(twin.ask()).toEqual(decision);
      learner = twin;
    }
    learner.tell(decision.id, draw(decision.alternative, random));
  }
  return learner.recommend({ draws: 0 }).alternative;
}

describe.each(beliefIds)("%s", (beliefId) => {
  test.each(policyIds)("learns with %s, or is refused at construction", (policyId) => {
    const { belief, draw } = worldOf(beliefId);
    const study = { alternatives, belief, policy: policyOf(policyId), budget, seed: 0 };
    let blank;
    try {
      blank = createLearner(study);
    } catch (error) {
      expect(error.code).toBe("missing-capability");
      expect(error.message).toMatch(/Beliefs that can offer what it needs: "/);
      return;
    }
    expect(blank.askBatch(2)).toHaveLength(2);
    const answers = seeds.map((seed) => run({ ...study, seed }, draw));
    expect(answers.filter((id) => id === "b").length).toBeGreaterThanOrEqual(3);
  });
});
