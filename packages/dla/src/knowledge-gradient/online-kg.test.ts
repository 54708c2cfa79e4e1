import { kgStar, knowledgeGradient, normal, onlineKg } from "optilearn";
import { expect, test } from "vitest";
import { scoresOf } from "./scores.fixture.js";

const mean = [0, 1, 0.5];
const belief = normal({ mean, noiseSd: 3 });
const priced = [1, 5, 2].map((cost) => ({ id: `costs ${cost}`, cost }));

test.each([
  { options: {}, budget: 17, weight: 17 },
  { options: { discount: 0.9 }, budget: undefined, weight: 9 },
  { options: { discount: 0.5 }, budget: 3, weight: 0.5 + 0.25 + 0.125 },
  { options: { gain: kgStar() }, budget: 40, weight: 40 },
  { options: { gain: knowledgeGradient({ repeats: 4 }) }, budget: 40, weight: 10 },
])("adds $weight gains to the mean, whatever the costs", ({ options, budget, weight }) => {
  for (const [goal, sign] of [
    ["maximize", 1],
    ["minimize", -1],
  ]) {
    const gains = scoresOf(3, belief, options.gain ?? knowledgeGradient(), { budget, goal });
    scoresOf(priced, belief, onlineKg(options), { budget, goal }).forEach((score, i) =>
      expect(score).toBeCloseTo(sign * mean[i] + weight * gains[i], 12),
    );
  }
});

test("it is refused with neither a budget nor a discount", () => {
  expect(() => scoresOf(3, belief, onlineKg())).toThrow(/budget.*discount/);
});
