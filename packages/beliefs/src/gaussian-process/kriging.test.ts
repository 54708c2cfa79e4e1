import { type KernelName, createRandom, drawNormal } from "@optilearn/math";
import { describe, expect, it } from "vitest";
import { cloud, DenseNormal, largestGap, positions, processOver } from "./process.fixture.js";

const textbook: Record<KernelName, (r: number) => number> = {
  "matern-5/2": (r) => (1 + 5 ** 0.5 * r + (5 * r * r) / 3) * Math.exp(-(5 ** 0.5) * r),
  "matern-3/2": (r) => (1 + 3 ** 0.5 * r) * Math.exp(-(3 ** 0.5) * r),
  exponential: (r) => Math.exp(-r),
  "squared-exponential": (r) => Math.exp((-r * r) / 2),
};

function fixedPair(kernel: KernelName, size = 25) {
  const features = cloud(size, 2).map(([a, b], i) => ({
    dose: 1000 ** a!,
    heat: 40 * b! - 7,
    solvent: "abc"[i % 3]!,
  }));
  const lengthScales = { dose: 300, heat: 15, solvent: 1.5 };
  const belief = processOver(features, { kernel, lengthScales, sd: 3, noiseSd: 0.5, mean: 10 });
  const covariance = features.map((p) =>
    features.map((q) => {
      const unlike = Number(p.solvent !== q.solvent);
      const r = Math.hypot((p.dose - q.dose) / 300, (p.heat - q.heat) / 15, unlike / 1.5);
      return 9 * textbook[kernel](r);
    }),
  );
  const dense = new DenseNormal(Array<number>(size).fill(10), covariance, 0.25);
  const random = createRandom(2);
  for (const index of [0, 3, 3, 7, 11, 3, 20, 7]) {
    const outcome = 10 + 3 * drawNormal(random);
    belief.observe(index, outcome, {});
    dense.observe(index, outcome);
  }
  return { belief, dense };
}

describe("with everything fixed", () => {
  it.each(Object.keys(textbook) as KernelName[])("is plain kriging under %s", (kernel) => {
    const { belief, dense } = fixedPair(kernel);
    expect(largestGap(belief.means, dense.means)).toBeLessThan(1e-10);
    expect(largestGap(belief.variances, dense.variances)).toBeLessThan(1e-10);
    expect(belief.noiseVariance(0)).toBeCloseTo(0.25, 12);
    const upper = dense.means[5]! + 1.959963984540054 * Math.sqrt(dense.variances[5]!);
    expect(belief.quantile(5, 0.975)).toBeCloseTo(upper, 9);
  });

  it("conditions a fork, and shifts its means, as the full covariance does", () => {
    const { belief, dense } = fixedPair("matern-5/2");
    const fork = belief.fork();
    fork.observe(4, 13, {});
    dense.observe(4, 13);
    fork.anticipate(9, {});
    dense.observe(9, dense.means[9]!);
    fork.observe(4, 12, {});
    dense.observe(4, 12);
    expect(largestGap(fork.means, dense.means)).toBeLessThan(1e-10);
    expect(largestGap(fork.variances, dense.variances)).toBeLessThan(1e-10);

    const among = [1, 4, 6, 24];
    const { direction, scale } = fork.shift(6, 3, among);
    const deviation = Math.sqrt(dense.variances[6]! + 0.25 / 3);
    for (const i of among) {
      expect(scale * direction[i]!).toBeCloseTo(dense.covariance[6]![i]! / deviation, 10);
    }
  });

  // Among many, only variances are exact; covariances are too if the kernel is smooth.
  it.each([
    { size: 25, kernel: "exponential", lags: [0, 3] },
    { size: 520, kernel: "exponential", lags: [0] },
    { size: 520, kernel: "squared-exponential", lags: [0, 3] },
  ] as const)("draws $size truths with the moments of $kernel", ({ size, kernel, lags }) => {
    const { belief, dense } = fixedPair(kernel, size);
    const [random, draws, among] = [createRandom(3), 1000, positions(size)];
    const truth = new Float64Array(size);
    const pairs = [1, 2, 3, 5, 8].flatMap((i) => lags.map((lag) => ({ i, j: i + lag, sum: 0 })));
    for (let draw = 0; draw < draws; draw++) {
      belief.drawTruth(random, truth, among);
      for (const pair of pairs) {
        const { i, j } = pair;
        pair.sum += (truth[i]! - dense.means[i]!) * (truth[j]! - dense.means[j]!);
      }
    }
    const { variances } = dense;
    for (const { i, j, sum } of pairs) {
      const expected = dense.covariance[i]![j]!;
      const error = Math.sqrt((variances[i]! * variances[j]! + expected ** 2) / draws);
      expect(Math.abs(sum / draws - expected)).toBeLessThan(4 * error);
    }
  });

  it("draws outcomes with the doubt and the noise together", () => {
    const { belief, dense } = fixedPair("exponential");
    const [random, draws] = [createRandom(4), 20_000];
    const squares = positions(draws).map(
      () => (belief.drawOutcome(3, random) - dense.means[3]!) ** 2,
    );
    const ratio = squares.reduce((a, b) => a + b) / draws / (dense.variances[3]! + 0.25);
    expect(Math.abs(ratio - 1)).toBeLessThan(4 * Math.sqrt(2 / draws));
  });

  it("interpolates exact outcomes, even at twin alternatives", () => {
    const belief = processOver([[0], [0], [1], [2]], { noiseSd: 0 });
    [5, 5, 7].forEach((outcome, index) => belief.observe(index, outcome, {}));
    expect(largestGap([5, 5, 7], belief.means)).toBeLessThan(1e-8);
    expect(belief.variances[2]).toBeLessThan(1e-8);
    expect(belief.variances[3]).toBeGreaterThan(0.01);
  });
});
