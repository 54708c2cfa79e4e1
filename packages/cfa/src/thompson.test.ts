import { normalCdf } from "@optilearn/math";
import { betaBernoulli, createLearner, normal, thompson } from "optilearn";
import { expect, test } from "vitest";

test.each([
  [normal({ mean: [1, 0] }), 1, "maximize", normalCdf(Math.SQRT1_2)],
  [normal({ mean: [1, 0] }), 2, "maximize", normalCdf(Math.SQRT1_2 / 2)],
  [betaBernoulli({ alpha: [2, 1] }), 1, "maximize", 2 / 3],
  [betaBernoulli({ alpha: [2, 1] }), 1, "minimize", 1 / 3],
])("chooses as often as a draw is best: %j, theta %d, %s", (belief, theta, goal, expected) => {
  const learner = createLearner({
    alternatives: 2,
    belief,
    policy: thompson({ theta }),
    goal,
    seed: 1,
  });
  const batch = learner.askBatch(10_000);
  const share = batch.filter(({ alternative }) => alternative === "0").length / 10_000;
  expect(Math.abs(share - expected)).toBeLessThan(4 * 0.005);
  expect(batch[0].propensity).toBeUndefined();
});
