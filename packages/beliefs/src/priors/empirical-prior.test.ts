import { drawBeta, drawBinomial, drawGamma, drawNormal, drawPoisson } from "@optilearn/math";
import { createLearner, createRandom, empiricalPrior } from "optilearn";
import { expect, test } from "vitest";

const size = 4000;
/** Four standard errors of a variance, relative to it, for a kurtosis of up to 5. */
const tolerance = 4 * Math.sqrt(4 / size);
const near = (found, exact) => expect(Math.abs(found / exact - 1)).toBeLessThan(tolerance);

function sample(outcomesOf) {
  const random = createRandom(1);
  return Array.from({ length: size }, (_, i) =>
    outcomesOf(random).map((outcome) => ({ alternative: String(i), outcome })),
  ).flat();
}

test("recovers a normal population, with the noise of an average left in", () => {
  const data = sample((random) => {
    const value = 50 + 6 * drawNormal(random);
    return [0, 1].map(() => value + 2 * drawNormal(random));
  });
  const { mean, sd, noiseSd } = empiricalPrior("normal", data);
  expect(Math.abs(mean - 50)).toBeLessThan(4 * Math.sqrt(38 / size));
  near(sd ** 2, 38);
  near(noiseSd ** 2, 4);
  const { strength, shape, rate } = empiricalPrior("normal-gamma", data);
  near(rate / shape / strength, 38);
});

test("recovers a beta population from counts, and a gamma one", () => {
  const counts = sample((r) => [
    { successes: drawBinomial(r, 1e4, drawBeta(r, 2, 18)), trials: 1e4 },
  ]);
  const { alpha, beta } = empiricalPrior("beta-bernoulli", counts);
  near(alpha, 2);
  near(beta, 18);
  const arrivals = sample((random) => [drawPoisson(random, 100 * drawGamma(random, 4))]);
  const { shape, rate } = empiricalPrior("gamma-poisson", arrivals);
  near(shape, 4);
  near(rate, 0.01);
});

test.each(["normal", "normal-gamma", "beta-bernoulli", "gamma-poisson"])(
  "%s stays in doubt when the data show no spread",
  (use) => {
    for (const outcomes of [[0], [1], [0, 0, 0], [1, 1, 1]]) {
      const data = outcomes.map((outcome, i) => ({ alternative: String(i), outcome }));
      const learner = createLearner({ alternatives: 3, belief: empiricalPrior(use, data) });
      expect(learner.estimate("0").sd).toBeGreaterThan(0.1);
    }
  },
);

test("refuses no data, and outcomes of the wrong kind", () => {
  expect(() => empiricalPrior("normal", [])).toThrow(/no outcome/);
  const data = [{ alternative: "a", outcome: 2 }];
  expect(() => empiricalPrior("beta-bernoulli", data)).toThrow(/\[0\].outcome has 2/);
});
