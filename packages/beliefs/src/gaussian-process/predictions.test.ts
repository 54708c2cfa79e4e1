import { correlations, createRandom, drawNormal } from "@optilearn/math";
import { describe, expect, it } from "vitest";
import { Kernel } from "./kernel.js";
import { Kriging } from "./kriging.js";
import { Predictions } from "./predictions.js";
import { cloud, largestGap, positions } from "./process.fixture.js";
import { Surface } from "./surface.js";
import { boundVariances } from "./variance-bounds.js";

const form = {
  correlation: correlations["matern-5/2"],
  isCategory: new Uint8Array(2),
  constantVariance: 1,
  slopeVariance: 0,
};
const kernel = new Kernel(form, Float64Array.of(1, 0.01, 30, 0.05, 1, 30, 0.05, 1).map(Math.log));
const points = Float64Array.from(cloud(400, 2, 2).flat());

function krigingOf(size: number): Kriging {
  const random = createRandom(1);
  const sites = cloud(size, 2);
  return new Kriging(kernel, {
    points: Float64Array.from(sites.flat()),
    means: Float64Array.from(sites, ([a, b]) => Math.sin(9 * a!) * b! + 0.1 * drawNormal(random)),
    counts: Float64Array.from(sites, (_, site) => 1 + (site % 3)),
  });
}

it("bounds a variance by itself when every site is a neighbour", () => {
  const kriging = krigingOf(40);
  const { variances } = new Predictions(kriging, points);
  expect(largestGap(boundVariances(kriging, points), variances)).toBeLessThan(1e-10);
});

describe("with more candidates than can be projected", () => {
  const kriging = krigingOf(500);
  const plain = new Surface(new Predictions(kriging, points));
  const bounded = new Surface(new Predictions(kriging, points, undefined, 200));

  it("has exact means, and variances a little too high at most", () => {
    expect(largestGap(bounded.means, plain.means)).toBeLessThan(1e-9);
    const ratios = bounded.variances.map((variance, i) => variance / plain.variances[i]!);
    expect(Math.min(...ratios)).toBeGreaterThan(1 - 1e-9);
    expect(Math.max(...ratios)).toBeGreaterThan(1 + 1e-6);
    expect(Math.max(...ratios)).toBeLessThan(1.05);
  });

  it.each([1, -1])("fills a batch as the plain formula does, for the sign %d", (sign) => {
    const leader = ({ means, variances }: Surface): number => {
      const hopes = means.map((mean, i) => sign * mean + 2 * Math.sqrt(variances[i]!));
      return hopes.indexOf(Math.max(...hopes));
    };
    let [slow, fast] = [plain, bounded];
    for (let step = 0; step < 4; step++) {
      const index = leader(slow);
      expect(leader(fast)).toBe(index);
      expect(fast.variances[index]).toBeCloseTo(slow.variances[index]!, 10);
      const point = plain.predictions.point(index);
      [slow, fast] = [slow.given(point, undefined, 1), fast.given(point, undefined, 1)];
    }
  });

  it("has exact covariances and updates while outcomes are pending", () => {
    const { contenders } = bounded.predictions;
    const outsider = positions(400).find((i) => !contenders!.includes(i))!;
    const [slow, fast] = [plain, bounded].map((surface) => {
      const at = (index: number) => surface.predictions.point(index);
      const pending = surface
        .given(at(contenders![0]!), undefined, 1)
        .given(at(contenders![1]!), undefined, 2);
      const covariances = new Float64Array(400);
      pending.covariances(outsider, positions(400), covariances);
      const { variances } = pending;
      const { means } = pending.given(at(contenders![2]!), 3, 1);
      return [...covariances, ...means, ...contenders!.map((i) => variances[i]!)];
    });
    expect(largestGap(slow!, fast!)).toBeLessThan(1e-9);
  });
});
