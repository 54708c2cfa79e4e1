import { expect, test } from "vitest";
import { expectRelative } from "./closeness.fixture.js";
import { log1mExp, logAddExp, logSubExp, logSumExp } from "./log-space.js";

test("adds and subtracts numbers that would underflow", () => {
  const tiny = (x: number): number => Math.log(x) - 2000;
  expectRelative(logAddExp(tiny(2), tiny(3)), tiny(5), 1e-15);
  expectRelative(logSubExp(tiny(5), tiny(3)), tiny(2), 1e-15);
  expectRelative(logSumExp([4, 1, 4, 0].map(tiny)), tiny(9), 1e-15);
});

test("keeps the digits of a small difference from 0 or 1", () => {
  expectRelative(log1mExp(-1e-30), Math.log(1e-30), 1e-15);
  expectRelative(log1mExp(-100), -Math.exp(-100), 1e-15);
  expectRelative(logSumExp([0, -100]), Math.exp(-100), 1e-15);
});

test("treats −∞ as zero", () => {
  const zero = -Infinity;
  expect([logAddExp(zero, 2), logSubExp(2, zero)]).toEqual([2, 2]);
  const zeros = [logAddExp(zero, zero), logSubExp(zero, zero), logSubExp(2, 2), log1mExp(0)];
  expect(new Set([...zeros, logSumExp([]), logSumExp([zero, zero])])).toEqual(new Set([zero]));
});
