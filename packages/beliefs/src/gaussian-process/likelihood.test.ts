import { correlations } from "@optilearn/math";
import { expect, it } from "vitest";
import { descend } from "./descent.js";
import { FIRST_COLUMN, Kernel, PER_COLUMN } from "./kernel.js";
import { misfit } from "./likelihood.js";
import { cloud, largestGap, positions } from "./process.fixture.js";

const isCategory = Uint8Array.of(0, 0, 1);
const points = cloud(9, 2).map((point, i) => [...point, i % 3]);
const sample = {
  points: Float64Array.from(points.flat()),
  means: Float64Array.from(points, ([a, b]) => Math.sin(5 * a!) + b!),
  counts: Float64Array.from(points, (_, i) => 1 + (i % 2)),
};
const logarithms = Float64Array.from(positions(FIRST_COLUMN + 3 * PER_COLUMN), Math.sin);

it.each(Object.entries(correlations))("has the numerical gradient under %s", (_, correlation) => {
  const form = { correlation, isCategory, constantVariance: 1, slopeVariance: 2 };
  const at = (point: Float64Array, gradient = point.slice()) =>
    misfit(new Kernel(form, point), sample, { scatter: 0.7, freedom: 4 }, gradient).value;
  const gradient = logarithms.slice();
  at(logarithms, gradient);
  const nudged = (k: number, by: number) => at(logarithms.map((x, j) => (j === k ? x + by : x)));
  const numerical = logarithms.map((_, k) => (nudged(k, 1e-5) - nudged(k, -1e-5)) / 2e-5);
  expect(largestGap(gradient, numerical)).toBeLessThan(1e-7);
});

it("loses nothing by aggregating replicates", () => {
  const correlation = correlations["matern-5/2"];
  const form = { correlation, isCategory, constantVariance: 1, slopeVariance: 0 };
  const [a, b] = points as [number[], number[]];
  const sampleOf = (places: number[][], means: number[], counts: number[]) => ({
    points: Float64Array.from(places.flat()),
    means: Float64Array.from(means),
    counts: Float64Array.from(counts),
  });
  const apart = sampleOf([a, a, a, b], [1, 2, 6, -1], [1, 1, 1, 1]);
  const together = sampleOf([a, b], [3, -1], [3, 1]);
  const kernel = new Kernel(form, logarithms);
  const [first, second] = [logarithms.slice(), logarithms.slice()];
  const difference =
    misfit(kernel, apart, { scatter: 0, freedom: 0 }, first).value -
    misfit(kernel, together, { scatter: 14, freedom: 2 }, second).value;
  expect(difference).toBeCloseTo(Math.log(3) / 2, 10);
  expect(largestGap(first, second)).toBeLessThan(1e-10);
});

it("descends to the bottom of a narrow valley", () => {
  const bottom = descend((point, gradient) => {
    const [across, along] = [point[0]! - point[1]! - 1, point[0]! + point[1]! - 5];
    gradient.set([200 * across + 2 * along, -200 * across + 2 * along]);
    return 100 * across ** 2 + along ** 2;
  }, 2);
  expect(largestGap(bottom, [3, 2])).toBeLessThan(1e-2);
});
