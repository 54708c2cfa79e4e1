import {
  correlatedNormal,
  createLearner,
  createRandom,
  knowledgeGradient,
  normal,
} from "optilearn";
import { expect, test } from "vitest";

const learnerOf = (alternatives, belief, more = {}) =>
  createLearner({ alternatives, belief, policy: knowledgeGradient(), seed: 1, ...more });

test("a diagonal covariance gives the independent result", () => {
  const shared = { mean: [1, 2, 0.5], noiseSd: [1, 0.5, 2] };
  const covariance = [4, 1, 9].map((v, i) => [0, 1, 2].map((j) => (i === j ? v : 0)));
  const observations = [
    { alternative: "0", outcome: 3 },
    { alternative: "2", outcome: { successes: 2, trials: 5 } },
  ];
  const dense = learnerOf(3, correlatedNormal({ ...shared, covariance }), { observations });
  const plain = learnerOf(3, normal({ ...shared, sd: [2, 1, 3] }), { observations });
  for (const [i, row] of plain.explain().entries()) {
    for (const key of ["mean", "sd", "logScore"]) {
      expect(dense.explain()[i][key]).toBeCloseTo(row[key], 11);
    }
  }
});

test.each([0, 1e-6, 0.1])("a singular covariance survives many repeats at noise %d", (noiseSd) => {
  const xs = Array.from({ length: 25 }, (_, i) => i / 24);
  const covariance = xs.map((a) => xs.map((b) => Math.exp(-((a - b) ** 2))));
  const learner = learnerOf(25, correlatedNormal({ covariance, noiseSd }));
  const random = createRandom(1);
  const truth = (i) => Math.exp(-((xs[i] - 0.25) ** 2));
  for (let step = 0; step < 3000; step++) {
    const i = random.integer(25);
    learner.observe(String(i), truth(i));
  }
  for (const [i, { mean, sd, score }] of learner.explain().entries()) {
    expect(Math.abs(mean - truth(i))).toBeLessThan(0.01);
    expect(sd).toBeGreaterThanOrEqual(0);
    expect(score).toBeGreaterThanOrEqual(0);
  }
  expect(learner.recommend().probabilityBest).toBeGreaterThan(0.3);
});

test("draws are joint: a perfectly correlated leader is always the best", () => {
  const covariance = [1, 1].map(() => [1, 1]);
  const learner = learnerOf(2, correlatedNormal({ mean: [0, 0.01], covariance }));
  expect(learner.recommend()).toMatchObject({ probabilityBest: 1, expectedLoss: 0 });
});

test.each([
  ["[[1, 2], [2, 1]]", /belief.covariance is not positive semi-definite/],
  ["[[1, 0.5], [0.4, 1]]", /belief.covariance\[1\]\[0\] is 0.4.*symmetric/],
  ["[[1, 0], [0, -1]]", /belief.covariance\[1\]\[1\] is -1/],
  ["[[1, 0], [0]]", /belief.covariance\[1\] has 1 entries/],
])("refuses %s", (json, message) => {
  expect(() => learnerOf(2, correlatedNormal({ covariance: JSON.parse(json) }))).toThrow(message);
});

test("refuses more alternatives than a dense covariance allows", () => {
  expect(() => learnerOf(10_001, correlatedNormal())).toThrow(/limit of 10000.*gaussian-process/);
});
