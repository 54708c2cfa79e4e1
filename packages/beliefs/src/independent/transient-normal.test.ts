import { createRandom, drawNormal, shuffle } from "@optilearn/math";
import { createLearner, restoreLearner } from "optilearn";
import { expect, test } from "vitest";

const learnerOf = (options) =>
  createLearner({
    alternatives: 2,
    belief: { use: "transient-normal", ...options },
    policy: { use: "round-robin" },
    seed: 1,
  });

/** The filter as it is written in textbooks, for outcomes that take turns between two alternatives. */
function kalman(outcomes, { decay, driftSd }) {
  return [0, 1].map((own) => {
    let [mean, variance] = [0, 1];
    for (const [step, outcome] of outcomes.entries()) {
      const gain = step % 2 === own ? variance / (variance + 1) : 0;
      mean = decay * (mean + gain * (outcome - mean));
      variance = decay ** 2 * (1 - gain) * variance + driftSd ** 2;
    }
    return { mean: expect.closeTo(mean, 10), sd: expect.closeTo(Math.sqrt(variance), 10) };
  });
}

test.each([1, 0.9, 0, 1.02])("at a decay of %d, the order of telling does not matter", (decay) => {
  const random = createRandom(decay);
  const dynamics = { decay, driftSd: 0.3 };
  const outcomes = Array.from({ length: 100 }, (_, step) => step / 20 + drawNormal(random));
  let learner = learnerOf(dynamics);
  const decisions = outcomes.map(() => learner.ask());
  shuffle(random, decisions);
  for (const [k, { id }] of decisions.entries()) {
    if (k === 50) learner = restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())));
    learner.tell(id, outcomes[id - 1]);
  }
  expect(learner.explain()).toMatchObject(kalman(outcomes, dynamics));
  learner.swap({ belief: learner.describe().belief });
  expect(learner.explain()).toMatchObject(kalman(outcomes, dynamics));
});

test.each([0, 0.003, 0.02, 0.3])(
  "with a drift of %d, an outcome that is 400 steps late is near exact",
  (driftSd) => {
    const outcomes = Array.from({ length: 400 }, (_, step) => (step === 0 ? 4 : Math.sin(step)));
    const [late, prompt] = [learnerOf({ driftSd }), learnerOf({ driftSd })];
    const first = late.ask({ among: ["0"] });
    for (const [step, outcome] of outcomes.entries()) {
      prompt.observe(`${step % 2}`, outcome);
      if (step > 0) late.observe(`${step % 2}`, outcome);
    }
    late.tell(first.id, 4);
    const [got, exact] = [late.estimate("0"), prompt.estimate("0")];
    expect(Math.abs(got.mean - exact.mean) / exact.sd).toBeLessThan(0.05);
    expect(got.sd / exact.sd).toBeCloseTo(1, 2);
  },
);

test("decisions that are abandoned at once let no time pass", () => {
  const [hesitant, plain] = [learnerOf({}), learnerOf({})];
  for (let k = 0; k < 50; k++) hesitant.abandon(hesitant.ask().id);
  for (const learner of [hesitant, plain]) learner.observe("0", 1);
  expect(hesitant.estimate("1")).toEqual(plain.estimate("1"));
});
