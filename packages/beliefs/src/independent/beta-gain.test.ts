import { expect, test } from "vitest";
import { logBetaGain } from "./beta-gain.js";

// A Beta(1, b) falls short of 1 − y by b/(1 + b) − y + y^(1 + b)/(1 + b), on average.
test.each([
  [1e-100, 1e-99],
  [1e-17, 1e-12],
  [1e-12, 9e-10],
  [1e-12, 2e-9],
])("the gain is right just below 1, with b = %d and %d to go", (b, y) => {
  const shortfall = (b * (1 - y) + y * Math.expm1(b * Math.log(y))) / (1 + b);
  expect(logBetaGain(1, b, 1 - y, y)).toBeCloseTo(Math.log(shortfall), 8);
});
