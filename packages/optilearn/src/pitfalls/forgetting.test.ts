import { createLearner, createRandom } from "optilearn";
import { expect, test } from "vitest";
import { alternatives, beliefIds, worldOf } from "../parts.fixture.js";

const learnerOf = (belief, policy = { use: "random" }) =>
  createLearner({ alternatives, belief, policy, objective: "cumulative", seed: 1 });

/** Tested one by one below. Any other belief must show that it does not forget. */
const forgetful = ["transient-normal"];

test.each(beliefIds.filter((id) => !forgetful.includes(id)))(
  "%s weighs old and new outcomes alike, so it has nothing to age",
  (use) => {
    const { belief, draw } = worldOf(use);
    const random = createRandom(3);
    const data = [..."aaaabbbbcccc"].map((id) => [id, draw(id, random)]);
    const [forwards, backwards] = [data, data.toReversed()].map((order) => {
      const learner = learnerOf(belief);
      for (const [id, outcome] of order) learner.observe(id, outcome);
      return learner.explain().map(({ mean }) => mean);
    });
    // The logistic belief rounds to a normal after each outcome, which depends a little on order.
    const digits = use === "logistic" ? 1 : 6;
    expect(backwards).toEqual(forwards.map((mean) => expect.closeTo(mean, digits)));
  },
);

test("transient-normal ages those that wait, those added later and those retired", () => {
  const learner = learnerOf({ use: "transient-normal", mean: 2, sd: 1, decay: 0.9, driftSd: 0.5 });
  learner.add({ id: "d", features: [1, 1, 1] });
  learner.retire("c");
  for (let step = 0; step < 10; step++) learner.observe("a", 1);
  const kept = 0.81 ** 10;
  for (const id of "bcd") {
    const { mean, sd } = learner.estimate(id);
    expect(mean).toBeCloseTo(2 * 0.9 ** 10, 12);
    expect(sd * sd).toBeCloseTo(kept + (0.25 * (1 - kept)) / 0.19, 12);
  }
});

test("transient-normal goes back to an alternative that has become the best unseen", () => {
  const learner = learnerOf({ use: "transient-normal", noiseSd: 0.1 }, { use: "thompson" });
  const chosen = Array.from({ length: 400 }, (_, step) => {
    const { id, alternative } = learner.ask();
    learner.tell(id, { a: 1, b: step < 200 ? 0 : 3, c: 0 }[alternative]);
    return alternative;
  });
  expect(chosen.slice(300).filter((id) => id === "b").length).toBeGreaterThan(80);
});

test("sample-mean with a stepsize forgets by an alternative's own outcomes, not by time", () => {
  const learner = learnerOf({ use: "sample-mean", stepsize: 0.5 });
  for (const outcome of [8, 0, 2]) learner.observe("b", outcome);
  const waiting = learner.estimate("b");
  for (let step = 0; step < 50; step++) learner.observe("a", step);
  expect(waiting.mean).toBe(3);
  expect(learner.estimate("b")).toEqual(waiting);
});
