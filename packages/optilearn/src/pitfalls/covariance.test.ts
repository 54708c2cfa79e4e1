import { drawNormal } from "@optilearn/math";
import { createLearner, createRandom, definePolicy, gaussianShift, noise, spread } from "optilearn";
import { describe, expect, test } from "vitest";
import { catalogue } from "../properties/soundness.fixture.js";

// Two are twins and two all but so, which makes the covariance singular from the start.
const places = [0, 0, 0.3, 0.3 + 1e-7, 0.5, 0.8, 1];
const alternatives = places.map((x, i) => ({ id: `${i}`, features: [1, x, x * x] }));

/** A local average has no joint distribution, so its shifts are not a covariance's columns. `auto` has shifts only as a Gaussian process. */
const beliefs = catalogue.filter(
  ({ id, offers }) =>
    offers.includes("gaussian-shift") && !["kernel-regression", "auto"].includes(id),
);

/** An outcome at j moves the means by column j of the covariance, over that outcome's sd. */
function covarianceIn({ belief, active }) {
  const { variances } = belief.use(spread);
  return Array.from(active, (j) => {
    const { direction, scale } = belief.use(gaussianShift).shift(j, 1, active);
    const sd = Math.sqrt(variances[j] + belief.use(noise).noiseVariance(j));
    return Array.from(active, (i) => direction[i] * scale * sd);
  });
}

function covarianceAfter(belief, data) {
  let covariance;
  const reader = definePolicy({
    id: "reader",
    summary: "Reads the covariance.",
    policyClass: "PFA",
    options: {},
    create: () => ({
      choose(situation) {
        covariance = covarianceIn(situation);
        return { index: 0 };
      },
    }),
  });
  const learner = createLearner({ alternatives, belief, policy: reader(), seed: 1 });
  for (const [index, outcome] of data) learner.observe(`${index}`, outcome);
  learner.ask();
  return covariance;
}

/** Gaussian elimination meets only positive pivots if no eigenvalue is below −slack. */
function leastPivot(matrix, slack) {
  const rows = matrix.map((row, i) => row.map((entry, j) => entry + (i === j ? slack : 0)));
  rows.forEach((pivotRow, k) => {
    for (const row of rows.slice(k + 1)) {
      const factor = row[k] / pivotRow[k];
      for (let j = k; j < row.length; j++) row[j] -= factor * pivotRow[j];
    }
  });
  return Math.min(...rows.map((row, k) => row[k]));
}

const truth = (i) => 1 + places[i] - 2 * places[i] ** 2;

describe.each(beliefs)("the covariance of $id stays positive semi-definite", ({ id }) => {
  test.each([
    ["many outcomes", 1, 5000, (k) => k % 7],
    ["one alternative repeated", 1, 5000, () => 2],
    ["nearly noise-free outcomes", 1e-7, 2000, (k) => k % 4],
    ["noise-free repeats at near twins", 0, 200, (k) => 2 + (k % 2)],
    ["noise-free outcomes everywhere", 0, 200, (k) => k % 7],
  ])("after %s", (_, noiseSd, length, indexAt) => {
    const random = createRandom(5);
    const data = Array.from({ length }, (_, k) => indexAt(k)).map((i) => [
      i,
      truth(i) + noiseSd * drawNormal(random),
    ]);
    const covariance = covarianceAfter({ use: id, noiseSd }, data);
    // Rounding is relative to the prior's variances, which are about 1, or to larger ones now.
    const slack = 1e-12 * Math.max(1, ...covariance.map((row, i) => row[i]));
    const asymmetry = covariance.flatMap((row, i) => row.map((x, j) => x - covariance[j][i]));
    expect(Math.max(...asymmetry)).toBeLessThan(slack);
    expect(leastPivot(covariance, slack)).toBeGreaterThan(0);
  });
});
