import { expect } from "vitest";

/** Checks the share of draws at or below each point, to 4.5 standard errors. */
export function expectDistribution(
  draw: () => number,
  cdf: (x: number) => number,
  points: readonly number[],
  count = 40_000,
): void {
  const draws = new Float64Array(count).map(draw);
  expect(draws.some(Number.isNaN)).toBe(false);
  for (const point of points) {
    let below = 0;
    for (let i = 0; i < count; i++) if (draws[i]! <= point) below++;
    const p = cdf(point);
    expect(Math.abs(below / count - p), `at ${point}`).toBeLessThanOrEqual(
      4.5 * Math.sqrt((p * (1 - p)) / count),
    );
  }
}

export const LEVELS = [0.002, 0.05, 0.25, 0.5, 0.75, 0.95, 0.998];
