import { createRandom } from "@optilearn/math";
import { createRegistry } from "optilearn";
import { expect } from "vitest";
import { buildProblem } from "./problem.js";

const registry = createRegistry();

export const build = (spec, budget = 40) =>
  buildProblem(registry, spec, { path: "problem", budget, random: createRandom(0) });

export const worldOf = (spec, seed = 1) => build(spec).start(createRandom(seed));

export function worldsOf(spec, count) {
  const problem = build(spec);
  return Array.from({ length: count }, (_, seed) => problem.start(createRandom(seed)));
}

export function outcomesOf(world, index, count = 4000) {
  const random = createRandom("noise");
  return Array.from({ length: count }, () => world.draw({ index }, random));
}

/** Each round, with the values in it. */
export const roundsOf = (world, count) =>
  Array.from({ length: count }, (_, step) => ({
    ...world.advance?.(step),
    values: Array.from(world.values),
  }));

/** To within four standard errors. */
export function expectMean(sample, expected) {
  const mean = sample.reduce((a, b) => a + b) / sample.length;
  const squares = sample.reduce((sum, x) => sum + (x - mean) ** 2, 0);
  expect(Math.abs(mean - expected)).toBeLessThanOrEqual((4 * Math.sqrt(squares)) / sample.length);
}

export function expectMoments(sample, mean, variance) {
  expectMean(sample, mean);
  expectMean(
    sample.map((x) => (x - mean) ** 2),
    variance,
  );
}
