import { createLearner, normal, sampleMean, subsetSelection } from "optilearn";
import { expect, test } from "vitest";
import { frequency, goals, standardError, trial } from "./trials.fixture.js";

test.each(goals)("draws the line at Dunnett's 2.16 for four rivals: %s", (goal) => {
  const mean = [0, 2.15, 2.17, 1, 9].map((h) => h * Math.SQRT2 * (goal === "maximize" ? -1 : 1));
  const study = { alternatives: 5, belief: normal({ mean, sd: 1 }), policy: subsetSelection() };
  expect(createLearner({ ...study, goal }).recommend().shortlist).toEqual(["0", "3", "1"]);
});

const runs = 1000;
const sds = [2, 1, 3, 0.5];
const coverage = (belief) =>
  frequency(runs, (seed) => {
    const policy = subsetSelection({ alpha: 0.2 });
    const { play, answer } = trial({ policy, belief, seed }, [1e-9, 0, 0, 0], sds);
    play(16);
    return answer().shortlist.includes("0");
  });

test("covers the best exactly as promised when the noise is known and unequal", () => {
  const covered = coverage(normal({ sd: 1e4, noiseSd: sds }));
  expect(Math.abs(covered - 0.8)).toBeLessThan(3 * standardError(0.8, runs));
});

test("covers it at least as promised when the noise is estimated", () => {
  expect(coverage(sampleMean())).toBeGreaterThan(0.8 - 2 * standardError(0.8, runs));
});
