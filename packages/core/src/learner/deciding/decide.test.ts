import { box, createLearner, definePolicy, normal } from "optilearn";
import { expect, test } from "vitest";

test("a policy that chooses a point which is not eligible is blamed for it", () => {
  const stubborn = definePolicy({
    id: "stubborn",
    summary: "Always the same point.",
    options: {},
    create: () => ({ choose: () => ({ point: { x: 0 } }) }),
  });
  const parameters = { x: { min: 0, max: 1, integer: true } };
  const alternatives = box({ parameters, candidates: 2, renew: false });
  const learner = createLearner({ alternatives, belief: normal(), policy: stubborn(), seed: 1 });
  expect(learner.ask().alternative).toBe("x=0");
  expect(() => learner.ask({ among: ["x=1"] })).toThrow(/stubborn.*"x=0", which is not eligible/);
  learner.retire("x=0");
  expect(() => learner.ask()).toThrow(/stubborn.*not eligible/);
  expect(learner.pending()).toHaveLength(1);
});
