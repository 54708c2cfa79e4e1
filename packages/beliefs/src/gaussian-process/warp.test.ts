import { describe, expect, it } from "vitest";
import { positions } from "./process.fixture.js";
import { Warp } from "./warp.js";

const rising = { best: 2, secondBest: 2.5, secondWorst: 5, worst: 6, tied: [] };
const falling = { best: 9, secondBest: 8, secondWorst: 1, worst: -1, tied: [] };

/** The midpoint rule over ±12 sds. */
function expectation(of: (z: number) => number): number {
  const step = 24 / 40_000;
  return positions(40_000).reduce((sum, k) => {
    const z = -12 + (k + 0.5) * step;
    return sum + (of(z) * step * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
  }, 0);
}

it("is a shifted logarithm between the best and the worst", () => {
  const warp = new Warp(rising, Math.log(5));
  for (const y of [2, 3, 4.5, 6]) expect(warp.apply(y)).toBeCloseTo(Math.log(y - 1), 12);
  expect(warp.slopeAt(3)).toBeCloseTo(1 / 2, 12);
});

describe.each([-4, 0, 1e-7, 0.01, 3, 14])("with the bend %d", (bend) => {
  it.each([rising, falling])("is undone by its inverse, from the best $best", (range) => {
    const warp = new Warp(range, bend);
    for (const y of [-40, 0, 2, 3, 8.5, 40]) expect(warp.invert(warp.apply(y))).toBeCloseTo(y, 8);
  });

  it.each([rising, falling])("has the moments of quadrature, from the best $best", (range) => {
    const warp = new Warp(range, bend);
    const span = warp.apply(range.worst);
    for (const [at, width] of [
      [0, 1e-4],
      [0.5, 1e-3],
      [0.3, 0.2],
      [1.2, 0.1],
      [-0.5, 2],
    ] as const) {
      const [centre, sd] = [at * span, Math.abs(width * span)];
      const value = (z: number): number => warp.invert(centre + sd * z);
      const mean = value(0) + expectation((z) => value(z) - value(0));
      const variance = expectation((z) => (value(z) - mean) ** 2);
      // Stein's lemma gives the expected slope.
      const slope = expectation((z) => (z * (value(z) - mean)) / sd);
      const stated = warp.moments(centre, sd * sd);
      expect((stated.mean - mean) / Math.sqrt(variance)).toBeCloseTo(0, 3);
      expect(stated.variance / variance).toBeCloseTo(1, 3);
      expect(stated.slope / slope).toBeCloseTo(1, 3);
    }
  });
});
