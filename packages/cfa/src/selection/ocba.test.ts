import { createLearner, normal, ocba, subsetSelection } from "optilearn";
import { expect, test } from "vitest";
import { frequency, goals, standardError, trial } from "./trials.fixture.js";

function batchOf(size, mean, noiseSd, goal = "maximize") {
  const belief = normal({ mean, noiseSd });
  const policy = ocba({ firstStage: 0 });
  const batch = createLearner({ alternatives: mean.length, belief, policy, goal }).askBatch(size);
  return mean.map((_, i) => batch.filter(({ alternative }) => +alternative === i).length);
}

test.each(goals)("divides a batch by its equations: %s", (goal) => {
  const sds = [1, 2, 3, 1.5];
  const gaps = [1, 0, 2, 1.2];
  const means = gaps.map((gap) => (goal === "maximize" ? -gap : gap));
  const counts = batchOf(20_000, means, sds, goal);
  const level = (i) => counts[i] * (gaps[i] / sds[i]) ** 2;
  for (const i of [2, 3]) expect(level(i) / level(0)).toBeCloseTo(1, 3);
  const pull = Math.hypot(...[0, 2, 3].map((i) => counts[i] / sds[i]));
  expect(counts[1] / (sds[1] * pull)).toBeCloseTo(1, 3);
});

test("copes with ties and with no noise", () => {
  expect(batchOf(100, [1, 1], [1, 3])).toEqual([25, 75]);
  expect(batchOf(9, [1, 1, 0], 0)).toEqual([3, 3, 3]);
  expect(batchOf(9, [1, 0, 0], [1, 0, 0])).toEqual([9, 0, 0]);
  expect(batchOf(8, [1, 0, 0], [0, 1, 1])).toEqual([0, 4, 4]);
});

test("selects correctly more often than equal allocation", () => {
  const runs = 400;
  const means = [0, 0, 0, 0, 0, 0, 0, 0, 2.5, 3];
  const [own, equal] = [ocba(), subsetSelection()].map((policy) =>
    frequency(runs, (seed) => {
      const belief = normal({ sd: 100, noiseSd: 1.5 });
      const { play, answer } = trial({ policy, belief, seed }, means, Array(10).fill(1.5));
      play(120);
      return answer().alternative === "9";
    }),
  );
  const error = Math.hypot(standardError(own, runs), standardError(equal, runs));
  expect(own - equal).toBeGreaterThan(2 * error);
});

test("levels the counts with a batch that completes the first stage", () => {
  const { learner, tell, play, counts } = trial({ policy: ocba(), seed: 1 }, [0, 1, 2]);
  play(14);
  learner.askBatch(46).forEach(tell);
  expect(counts()).toEqual([20, 20, 20]);
});
