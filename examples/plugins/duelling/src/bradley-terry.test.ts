import { createLearner } from "optilearn";
import { expect, test } from "vitest";
import { bradleyTerry, preferenceRanking } from "./index.js";

const study = { belief: bradleyTerry({ sd: 1 }), policy: preferenceRanking(), seed: 1 };

test("after a duel it has the moments of the posterior, integrated over both strengths", () => {
  let [mass, first, second] = [0, 0, 0];
  for (let a = -8; a <= 8; a += 0.1) {
    for (let b = -8; b <= 8; b += 0.1) {
      const density = Math.exp(-(a * a + b * b) / 2) / (1 + Math.exp(b - a));
      mass += density;
      first += density * a;
      second += density * a * a;
    }
  }
  const learner = createLearner({ ...study, alternatives: ["a", "b"] });
  learner.observe("a", 1, { against: ["b"] });
  expect(learner.estimate("a").mean).toBeCloseTo(first / mass, 8);
  expect(learner.estimate("b").mean).toBeCloseTo(-first / mass, 8);
  expect(learner.estimate("a").sd ** 2).toBeCloseTo(second / mass - (first / mass) ** 2, 8);
});

test.each([
  { goal: "maximize", order: ["c", "b", "a"] },
  { goal: "minimize", order: ["a", "b", "c"] },
] as const)("gives the whole order when the goal is to $goal", ({ goal, order }) => {
  const learner = createLearner({ ...study, alternatives: ["b", "a", "c"], goal });
  for (let duel = 0; duel < 10; duel++) {
    const { id, alternative, against } = learner.ask();
    learner.tell(id, Number(alternative > against![0]!));
  }
  expect(learner.recommend().shortlist).toEqual(order);
});
