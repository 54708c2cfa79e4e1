import { createRandom, simulate } from "optilearn";
import { afterAll, beforeAll, expect, test, vi } from "vitest";

beforeAll(() => void vi.spyOn(console, "log").mockImplementation(() => {}));
afterAll(() => void vi.restoreAllMocks());

/** The mean of the paired differences, in standard errors. */
function lead(ours, theirs) {
  const gains = ours.map((value, run) => value - theirs[run]);
  const mean = gains.reduce((a, b) => a + b) / gains.length;
  const squares = gains.reduce((sum, gain) => sum + (gain - mean) ** 2, 0);
  return mean / Math.sqrt(squares / (gains.length - 1) / gains.length);
}

test("pricing: some noise beats both none and much", async () => {
  const { none, some, much } = await import("./pricing.js");
  expect(lead(some, none)).toBeGreaterThan(3);
  expect(lead(some, much)).toBeGreaterThan(3);
});

test("newsvendor: the price and the belief each pay, and stock is never overdrawn", async () => {
  const { whole, noPrice, noLearning, stall, criticalRatio } = await import("./newsvendor.js");
  expect(lead(whole, noPrice)).toBeGreaterThan(3);
  expect(lead(whole, noLearning)).toBeGreaterThan(3);
  const from = { ...stall.initial, stock: 30 };
  expect(simulate(stall, criticalRatio, { random: createRandom(1), from }).state.stock).toBe(0);
});
