import { logGamma } from "@optilearn/math";
import { createLearner, linearLoss, normal } from "optilearn";
import { expect, test } from "vitest";

const learnerOf = (alternatives, belief, goal = "maximize") =>
  createLearner({ alternatives, belief, goal, policy: linearLoss(), seed: 1 });

function allocation(size, ...study) {
  const counts = Array(study[0]).fill(0);
  for (const { alternative } of learnerOf(...study).askBatch(size)) counts[alternative]++;
  return counts;
}

const sum = (values) => values.reduce((a, b) => a + b, 0);

test.each([1, -1])("follows the printed formula, less negative shares: sign %i", (sign) => {
  const [mean, strength, rate, a] = [[1, 0.8, 0.5, -9], [4, 6, 3, 40], [3, 5, 2, 4], 3];
  const density = (z) =>
    (Math.exp(logGamma(a + 0.5) - logGamma(a)) / Math.sqrt(2 * a * Math.PI)) *
    (1 + (z * z) / (2 * a)) ** (-a - 0.5);
  const eta = mean.map((m, x) => {
    const precision = 1 / (rate[x] / strength[x] / a + rate[0] / strength[0] / a);
    const z = Math.sqrt(precision) * (1 - m);
    return ((Math.sqrt(precision) * (2 * a + z * z)) / (2 * a - 1)) * density(z);
  });
  eta[0] = sum(eta.slice(1));
  const kept = [0, 1, 2];
  const expected = kept.map(
    (x) =>
      (200 + 13) / sum(kept.map((y) => Math.sqrt((rate[y] * eta[y]) / (rate[x] * eta[x])))) -
      strength[x],
  );
  const belief = { use: "normal-gamma", mean: mean.map((m) => sign * m), strength, shape: a, rate };
  const counts = allocation(200, 4, belief, sign > 0 ? "maximize" : "minimize");
  expect([sum(counts), counts[3]]).toEqual([200, 0]);
  for (const x of kept) expect(Math.abs(counts[x] - expected[x])).toBeLessThan(2 / 3);
});

test("known noise is the limit of unknown noise", () => {
  const [mean, strength, shape] = [
    [1, 0.7, 0.2],
    [4, 1, 9],
    [1e8, 2e8, 5e8],
  ];
  const rate = [1, 4, 9].map((variance, i) => variance * shape[i]);
  expect(allocation(500, 3, normal({ mean, sd: [0.5, 2, 1], noiseSd: [1, 2, 3] }))).toEqual(
    allocation(500, 3, { use: "normal-gamma", mean, strength, shape, rate }),
  );
});

test("two alternatives are split so as to minimise the variance of their difference", () => {
  const variance = (k) => 1 / (1 + k) + 1 / (1 + (50 - k) / 9);
  const best = Array.from({ length: 51 }, (_, k) => k).sort((a, b) => variance(a) - variance(b))[0];
  expect(allocation(50, 2, normal({ mean: [0, 1], noiseSd: [1, 3] }))).toEqual([best, 50 - best]);
});

test("one decision goes where a batch of one would", () => {
  const belief = normal({ mean: [1, 0.9, 0], sd: [0.2, 1, 0.5] });
  expect(learnerOf(3, belief).ask()).toMatchObject({ alternative: "1", propensity: 1 });
  expect(allocation(1, 3, belief)).toEqual([0, 1, 0]);
});

test("copes with ties, certainty, no noise and a lone alternative", () => {
  expect(allocation(7, 3, normal()).sort()).toEqual([2, 2, 3]);
  expect(allocation(6, 3, normal({ sd: [0, 1, 1], noiseSd: [1, 0, 1] }))).toEqual([0, 1, 5]);
  expect(allocation(1, 3, normal({ mean: [0, 2, 1], noiseSd: 0 }))).toEqual([0, 1, 0]);
  expect(allocation(4, 2, normal({ sd: 0 }))).toEqual([2, 2]);
  expect(allocation(4, 2, normal({ sd: 1e-12 }))).toEqual([2, 2]);
  expect(allocation(4, 1, normal())).toEqual([4]);
});
