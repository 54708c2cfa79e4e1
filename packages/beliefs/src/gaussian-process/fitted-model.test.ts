import { createRandom, drawNormal } from "@optilearn/math";
import { expect, it } from "vitest";
import { cloud, largestGap, positions, processOver } from "./process.fixture.js";

const wave = ([a, b]: readonly number[]) => Math.sin(5 * a!) + b!;

function taught(features: number[][], outcomes: number[], options = {}) {
  const belief = processOver(features, options);
  outcomes.forEach((outcome, index) => belief.observe(index, outcome, {}));
  return belief;
}

it.each([120, 450])("learns the noise, the shape and what matters from %i outcomes", (count) => {
  const features = cloud(count + 200, 3);
  const random = createRandom(1);
  const outcomes = features.slice(0, count).map((x) => wave(x) + 0.1 * drawNormal(random));
  const belief = taught(features, outcomes);
  expect(Math.abs(Math.log(belief.noiseVariance(0) / 0.01))).toBeLessThan(4 * Math.sqrt(2 / count));
  const errors = features.map((x, i) => belief.means[i]! - wave(x));
  expect(Math.hypot(...errors) / Math.sqrt(errors.length)).toBeLessThan(0.06);
  const covered = errors.filter((error, i) => error ** 2 < 4 * belief.variances[i]!);
  expect(covered.length / errors.length).toBeGreaterThan(0.85);

  // The variances of sin 5a and of b over the unit interval are 0.507 and 1/12.
  const shares = belief.featureShares().map(({ share }) => share);
  expect(largestGap(shares, [0.859, 0.141, 0])).toBeLessThan(0.05);
  expect(shares.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
});

it.each([[[]], [[0]], [[1e90]], [[4, 4, 4]]])("stays unsure after the outcomes %j", (outcomes) => {
  const belief = taught(cloud(6, 2), outcomes);
  expect([...belief.means]).toEqual(Array(6).fill(outcomes[0] ?? 0));
  expect([...belief.variances].every((v) => v > 0 && v < Infinity)).toBe(true);
  expect(belief.featureShares().map(({ share }) => share)).toEqual([0.5, 0.5]);
});

it.each([
  [1e6, 1],
  [0, 1e-60],
  [-3e90, -1e90],
])("gives the same answers for outcomes moved by %d and scaled by %d", (offset, scale) => {
  const features = cloud(30, 2);
  const outcomes = features.slice(0, 12).map(wave);
  const plain = taught(features, outcomes);
  const moved = taught(
    features,
    outcomes.map((y) => offset + scale * y),
  );
  const means = [...moved.means].map((mean) => (mean - offset) / scale);
  const variances = [...moved.variances].map((variance) => variance / scale ** 2);
  expect(largestGap(means, plain.means)).toBeLessThan(1e-6);
  expect(largestGap(variances, plain.variances)).toBeLessThan(1e-6);
});

it("is unmoved by the units of a feature, or by a constant one", () => {
  const features = cloud(30, 2);
  const outcomes = features.slice(0, 12).map(wave);
  const changed = features.map(([a, b]) => [1e9 * a! - 5e9, 42, 1e-9 * b!]);
  const gap = largestGap(taught(changed, outcomes).means, taught(features, outcomes).means);
  expect(gap).toBeLessThan(1e-6);
});

it("predicts unseen combinations of categories from their main effects", () => {
  const features = positions(36).map((i) => ({ base: `b${i % 6}`, salt: `s${Math.floor(i / 6)}` }));
  const value = (i: number) => 3 * Math.sin(i % 6) + (Math.floor(i / 6) % 4);
  const belief = processOver(features);
  for (const i of positions(36)) if (i % 7 !== 0) belief.observe(i, value(i), {});
  expect(largestGap(belief.means, positions(36).map(value))).toBeLessThan(0.2);
});

it("takes the noise from replicates, and counts as so many replicates", () => {
  const features = [[0], [1], [2]];
  const [counted, single] = [processOver(features), processOver(features)];
  [300, 500, 700].forEach((successes, index) => {
    counted.observeCounts(index, successes, 1000, {});
    for (let trial = 0; trial < 1000; trial++)
      single.observe(index, +(trial % 10 < successes / 100), {});
  });
  expect(counted.noiseVariance(0)).toBeCloseTo((0.21 + 0.25 + 0.21) / 3, 2);
  expect(single.noiseVariance(0)).toBeCloseTo(counted.noiseVariance(0), 2);
  expect(largestGap(counted.means, single.means)).toBeLessThan(0.002);
});

it("extrapolates with a linear trend", () => {
  const features = positions(30).map((x) => [x]);
  const outcomes = positions(10).map((x) => 3 + 2 * x);
  const options = { lengthScales: 1, sd: 0.2, noiseSd: 0.1 };
  expect(taught(features, outcomes, { ...options, trend: "linear" }).means[29]).toBeCloseTo(61, 0);
  expect(taught(features, outcomes, options).means[29]).toBeCloseTo(12, 0);
});
