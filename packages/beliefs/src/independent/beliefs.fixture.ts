import { createLearner, definePlugin, defineScorer } from "optilearn";
import { expect } from "vitest";

export const learnerOf = (belief, more = {}) =>
  createLearner({
    alternatives: 2,
    belief,
    policy: { use: "knowledge-gradient" },
    seed: 1,
    ...more,
  });

/** The belief as a policy sees it. */
export function viewOf(belief, more = {}) {
  let view;
  const spy = defineScorer({
    id: "spy",
    summary: "Keeps the belief.",
    options: {},
    create: () => ({
      score(situation, into) {
        view = situation.belief;
        into.fill(0);
      },
    }),
  });
  const plugins = [definePlugin({ name: "spy", apiVersion: 1, parts: [spy] })];
  createLearner(
    { alternatives: 2, belief, policy: spy(), seed: 1, ...more },
    { plugins },
  ).explain();
  return view;
}

/** The double-exponential rule over (0, ∞). */
export function integrate(f) {
  let sum = 0;
  for (let u = -4.5; u <= 4.5; u += 1 / 128) {
    const x = Math.exp((Math.PI / 2) * Math.sinh(u));
    sum += f(x) * x * Math.cosh(u);
  }
  return (sum * Math.PI) / 256;
}

export const integrateBetween = (low, high, f) =>
  high > low ? (high - low) * integrate((t) => f(low + (high - low) / (1 + t)) / (1 + t) ** 2) : 0;

/** The samples' average is within 4.5 standard errors of the target. */
export function expectAverage(samples, target) {
  const mean = samples.reduce((a, b) => a + b) / samples.length;
  const squares = samples.reduce((sum, x) => sum + (x - mean) ** 2, 0);
  expect(Math.abs(mean - target)).toBeLessThanOrEqual((4.5 * Math.sqrt(squares)) / samples.length);
}
