import { kernelRegression, linear, logistic, restoreLearner, thompson } from "optilearn";
import { describe, expect, test } from "vitest";
import { described, learnerOf, rowsOf } from "./regression.fixture.js";

const items = described([0, 1, 2, 5].map((size, i) => ({ size, colour: "abac"[i] })));

describe.each([linear(), logistic(), kernelRegression()])("$use", (belief) => {
  const play = (learner, steps) =>
    Array.from({ length: steps }, (_, step) => {
      const decision = learner.ask({ context: { hour: step / 4, day: "xyz"[step % 3] } });
      if (step !== 1) learner.tell(decision.id, step % 2);
      return decision.alternative;
    });

  test.each([{}, { policy: thompson() }])("a restored learner goes on bit for bit", (more) => {
    const learner = learnerOf(items.slice(0, 3), belief, more);
    play(learner, 2);
    learner.add(items[3]);
    play(learner, 2);
    const restored = restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())));
    expect(play(restored, 6)).toEqual(play(learner, 6));
    expect(restored.snapshot()).toEqual(learner.snapshot());
  });

  test("looking at a context leaves no trace", () => {
    const [looked, plain] = [0, 1].map(() => learnerOf(items, belief, { policy: thompson() }));
    rowsOf(looked, { hour: 3, day: "never" });
    expect(play(looked, 6)).toEqual(play(plain, 6));
    expect(looked.snapshot()).toEqual(plain.snapshot());
  });
});
