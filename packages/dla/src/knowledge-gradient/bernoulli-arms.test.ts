import { betaBernoulli, createLearner, createRandom, kgStar, knowledgeGradient } from "optilearn";
import { expect, test } from "vitest";

function summarise(sample: number[]) {
  const mean = sample.reduce((a, b) => a + b) / sample.length;
  const variance = sample.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (sample.length - 1);
  return { mean, error: Math.sqrt(variance / sample.length) };
}

/** Runs on uniform truths, and returns the opportunity cost. */
function run(policy, arms, budget, seed, beforeStep?) {
  const random = createRandom(`truth ${seed}`);
  const truths = Array.from({ length: arms }, () => random.uniform());
  const luck = truths.map((_, i) => random.split(i));
  const learner = createLearner({
    alternatives: arms,
    belief: betaBernoulli(),
    policy,
    budget,
    seed,
  });
  while (learner.remaining > 0) {
    beforeStep?.(learner);
    const { id, alternative } = learner.ask();
    learner.tell(id, luck[alternative].uniform() < truths[alternative] ? 1 : 0);
  }
  return Math.max(...truths) - truths[learner.recommend({ draws: 0 }).alternative];
}

// Kamiński, Refined knowledge-gradient policy for learning probabilities, from 1,000 runs.
test.each([
  { arms: 5, none: [72.44, 81.24, 87.6, 92.1], one: [40.41, 46.63, 50.51, 52.69] },
  { arms: 10, none: [68.71, 77.51, 84.06, 88.92], one: [47.33, 57.39, 64.57, 68.85] },
])(
  "Kamiński's tables 1 and 2 hold for $arms arms",
  ({ arms, none, one }) => {
    const runs = 400;
    const histories = Array.from({ length: runs }, (_, seed) => {
      const positives: number[] = [];
      run(knowledgeGradient(), arms, 200, seed, (learner) => {
        positives.push(learner.explain().filter(({ score }) => score > 0).length);
      });
      return positives;
    });
    const expectNear = (shares, published) => {
      const { mean, error } = summarise(shares);
      expect(Math.abs(100 * mean - published)).toBeLessThan(
        300 * error * Math.sqrt(1 + runs / 1000),
      );
    };
    for (const [row, k] of [25, 50, 100, 200].entries()) {
      const informed = histories.map((history) => history.slice(0, k).filter((count) => count > 0));
      expectNear(
        informed.map((steps) => 1 - steps.length / k),
        none[row],
      );
      expectNear(
        informed.map((steps) => steps.filter((count) => count === 1).length / steps.length),
        one[row],
      );
    }
  },
  60_000,
);

test("kg-star finds better arms than the plain knowledge gradient", () => {
  const { mean, error } = summarise(
    Array.from(
      { length: 400 },
      (_, seed) => run(knowledgeGradient(), 10, 60, seed) - run(kgStar(), 10, 60, seed),
    ),
  );
  expect(mean).toBeGreaterThan(3 * error);
}, 60_000);
