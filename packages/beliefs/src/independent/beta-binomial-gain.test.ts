import { createRandom, logExpectedExcess } from "@optilearn/math";
import { expect, test } from "vitest";
import { logBetaBinomialGain } from "./beta-binomial-gain.js";

/** E max(m′, c), one trial at a time. */
function expectedMax(a, b, c, trials) {
  if (trials === 0) return Math.max(a / (a + b), c);
  const p = a / (a + b);
  return p * expectedMax(a + 1, b, c, trials - 1) + (1 - p) * expectedMax(a, b + 1, c, trials - 1);
}

test("agrees with the full tree of outcomes", () => {
  const random = createRandom(1);
  for (let i = 0; i < 300; i++) {
    const [a, b] = [0, 0].map(() => 0.1 + 6 * random.uniform() ** 2);
    const [c, trials] = [random.uniform(), 1 + random.integer(11)];
    const gain = expectedMax(a, b, c, trials) - Math.max(a / (a + b), c);
    expect(Math.exp(logBetaBinomialGain(a, b, c, trials))).toBeCloseTo(gain, 13);
  }
});

test("reaching a rival's mean exactly gains nothing", () => {
  expect(logBetaBinomialGain(2, 7, 3 / 10, 1)).toBe(-Infinity);
  expect(logBetaBinomialGain(3, 5, 3 / 10, 2)).toBe(-Infinity);
});

test("approaches the normal gain at large counts", () => {
  const [n, repeats] = [2e7, 1e6];
  const sd = Math.sqrt((0.25 * repeats) / (n * (n + repeats)));
  const gain = logBetaBinomialGain(n / 2, n / 2, 0.5 + sd, repeats);
  expect(gain).toBeCloseTo(logExpectedExcess(-sd, sd), 4);
});
