import type { Vector } from "../vector.js";

/** log(eᵃ + eᵇ). */
export function logAddExp(a: number, b: number): number {
  if (a === b) return a + Math.LN2;
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** log(eᵃ − eᵇ), for a ≥ b. */
export function logSubExp(a: number, b: number): number {
  return b === -Infinity ? a : a + log1mExp(b - a);
}

/** log(1 − eˣ), for x ≤ 0. */
export function log1mExp(x: number): number {
  return x > -Math.LN2 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
}

/** log Σ exp(values[i]), which is −∞ for no values. */
export function logSumExp(values: Vector): number {
  let largest = -Infinity;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, values[i]!);
  if (!Number.isFinite(largest)) return largest;
  let ties = -1;
  let rest = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] === largest) ties++;
    else rest += Math.exp(values[i]! - largest);
  }
  return largest + Math.log1p(ties + rest);
}
