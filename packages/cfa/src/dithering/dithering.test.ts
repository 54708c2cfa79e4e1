import { boltzmann, createLearner, epsilonGreedy, normal } from "optilearn";
import { expect, test } from "vitest";

test.each([
  [epsilonGreedy({ epsilon: 0.3 }), "maximize", [0.1, 0.1, 0.8]],
  [epsilonGreedy({ epsilon: 0.3 }), "minimize", [0.8, 0.1, 0.1]],
  [boltzmann({ theta: Math.LN2 }), "maximize", [1 / 7, 2 / 7, 4 / 7]],
  [boltzmann({ theta: Math.LN2 }), "minimize", [4 / 7, 2 / 7, 1 / 7]],
])("%j states its scores and exact probabilities: %s", (policy, goal, expected) => {
  const mean = [5000, 5001, 5002];
  const learner = createLearner({ alternatives: 3, belief: normal({ mean }), policy, goal });
  learner.explain().forEach(({ score, probability }, i) => {
    expect(score).toBe(goal === "maximize" ? mean[i] : -mean[i]);
    expect(probability).toBeCloseTo(expected[i], 12);
  });
  const { alternative, propensity } = learner.ask();
  expect(propensity).toBeCloseTo(expected[+alternative], 12);
});
