import { betaCdf, betaQuantile, normalCdf, normalQuantile } from "@optilearn/math";
import { createLearner, restoreLearner } from "optilearn";
import { expect, test } from "vitest";

const learnerOf = (alternatives, belief, more = {}) =>
  createLearner({
    alternatives,
    belief,
    policy: { use: "probability-matching" },
    objective: "cumulative",
    seed: 1,
    ...more,
  });
const probabilitiesOf = (learner) =>
  learner
    .explain()
    .sort((a, b) => a.alternative - b.alternative)
    .map(({ probability }) => probability);

/** The chance that all others lie below one value, averaged over that value's quantiles. */
function plainChances(size, quantile, cdf) {
  const nodes = 400;
  return Array.from({ length: size }, (_, i) => {
    let sum = 0;
    for (let node = 0.5; node < nodes; node++) {
      const x = quantile(i, node / nodes);
      let product = 1;
      for (let j = 0; j < size; j++) if (j !== i) product *= cdf(j, x);
      sum += product;
    }
    return sum / nodes;
  });
}

function expectNear(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((p, i) => expect(Math.abs(p - expected[i])).toBeLessThan(0.01));
}

test.each([
  ["few outcomes", [1, 3, 2], [1, 2, 6]],
  ["rare successes", [1, 2, 5, 21], [60, 200, 200, 980]],
  ["shapes below 1", [0.5, 0.1, 2], [0.5, 3, 0.3]],
  ["ten million trials", [200_000, 200_500, 2], [9_800_000, 9_799_500, 150]],
])("beta chances agree with a plain integral, for either goal: %s", (_, alpha, beta) => {
  const expected = plainChances(
    alpha.length,
    (i, p) => betaQuantile(p, alpha[i], beta[i]),
    (i, x) => betaCdf(x, alpha[i], beta[i]),
  );
  const use = "beta-bernoulli";
  expectNear(probabilitiesOf(learnerOf(alpha.length, { use, alpha, beta })), expected);
  const mirrored = learnerOf(alpha.length, { use, alpha: beta, beta: alpha }, { goal: "minimize" });
  expectNear(probabilitiesOf(mirrored), expected);
});

test("normal chances agree with a plain integral, across very unequal doubts", () => {
  const [mean, sd] = [
    [0, 0.5, 0.501, -30],
    [1, 0.001, 0.002, 40],
  ];
  const expected = plainChances(
    4,
    (i, p) => mean[i] + sd[i] * normalQuantile(p),
    (i, x) => normalCdf((x - mean[i]) / sd[i]),
  );
  expectNear(probabilitiesOf(learnerOf(4, { use: "normal", mean, sd })), expected);
});

test("the power sharpens the chances", () => {
  const policy = { use: "probability-matching", power: 2 };
  const learner = learnerOf(2, { use: "beta-bernoulli", alpha: [2, 1] }, { policy });
  expectNear(probabilitiesOf(learner), [4 / 5, 1 / 5]);
});

test("decisions are as frequent as their propensities, which explain reports", () => {
  const learner = learnerOf(3, { use: "beta-bernoulli", alpha: [20, 25, 2], beta: [980, 975, 98] });
  const stated = probabilitiesOf(learner);
  const decisions = learner.askBatch(5000);
  stated.forEach((p, arm) => {
    const own = decisions.filter(({ alternative }) => Number(alternative) === arm);
    expect([...new Set(own.map(({ propensity }) => propensity))]).toEqual([p]);
    expect(Math.abs(own.length - 5000 * p)).toBeLessThan(4 * Math.sqrt(5000 * p * (1 - p)));
  });
});

test.each([
  { use: "beta-bernoulli" },
  { use: "beta-bernoulli", alpha: 0.001 },
  { use: "normal", sd: [0, 1, 1] },
  { use: "sample-mean" },
  { use: "correlated-normal" },
])("what it has cached or drawn never changes an answer: %j", (belief) => {
  const learner = learnerOf(3, belief);
  for (let step = 0; step < 12; step++) {
    learner.abandon(learner.ask({ among: ["1", "2"] }).id);
    const stated = probabilitiesOf(learner);
    expect(probabilitiesOf(restoreLearner(learner.snapshot()))).toEqual(stated);
    const { id, alternative, propensity } = learner.ask();
    expect(propensity).toBe(stated[alternative]);
    learner.tell(id, step % 2);
  }
});
