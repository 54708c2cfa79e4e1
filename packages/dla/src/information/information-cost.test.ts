import { createLearner, informationCost, informationCurves, normal } from "optilearn";
import { expect, test } from "vitest";

const study = {
  alternatives: [
    { id: "a", cost: 2 },
    { id: "b", cost: 5 },
  ],
  belief: normal({ mean: [0, 2], noiseSd: 5 }),
};

test.each([undefined, 10])("it stops just at the best gain per cost, with budget %s", (budget) => {
  const learner = createLearner({ ...study, budget });
  const [{ points }] = informationCurves(learner, { among: ["a"], repeats: budget ?? 500 });
  const worth = Math.max(...points.map(({ value, repeats }) => value / (2 * repeats)));
  expect(worth).toBeGreaterThan(1000 * points[0].value);
  expect(learner.shouldStop(informationCost({ cost: 0.999 * worth })).stop).toBe(false);
  const verdict = learner.shouldStop({ use: "information-cost", cost: 1.001 * worth });
  expect(verdict.stop).toBe(true);
  expect(verdict.value / worth).toBeCloseTo(1, 12);
});

test("free experiments go on until nothing can be learnt", () => {
  const rule = informationCost({ cost: 0 });
  expect(createLearner(study).shouldStop(rule).stop).toBe(false);
  expect(createLearner({ ...study, belief: normal({ sd: 0 }) }).shouldStop(rule).stop).toBe(true);
});
