import { LOG_SQRT_TWO_PI } from "./normal.js";

const STIRLING_START = 10;

/** log Γ(x), for x ≥ 0. */
export function logGamma(x: number): number {
  if (x < 0) return NaN;
  if (x === Infinity) return x;
  if (x >= STIRLING_START) return stirling(x) + stirlingError(x);
  if (x === 1 || x === 2) return 0;
  let product = 1;
  let shifted = x;
  while (shifted < STIRLING_START) product *= shifted++;
  return logGamma(shifted) - Math.log(product);
}

/** log B(a, b). The large terms of the three log-gammas are cancelled on paper. */
export function logBeta(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  const sum = a + b;
  if (large < STIRLING_START) return logGamma(a) + logGamma(b) - logGamma(sum);
  const shared =
    stirlingError(large) - stirlingError(sum) - (large - 0.5) * Math.log1p(small / large);
  if (small < STIRLING_START) return shared + logGamma(small) + small * (1 - Math.log(sum));
  const own = LOG_SQRT_TWO_PI - 0.5 * Math.log(small) + stirlingError(small);
  return shared + own + small * Math.log(small / sum);
}

/** log Γ(x) less Stirling's approximation. */
export function stirlingError(x: number): number {
  if (x < STIRLING_START) return logGamma(x) - stirling(x);
  const u = 1 / (x * x);
  const tail = 1 / 1680 - u * (1 / 1188 - u * (691 / 360360 - u / 156));
  return (1 / 12 - u * (1 / 360 - u * (1 / 1260 - u * tail))) / x;
}

function stirling(x: number): number {
  return (x - 0.5) * Math.log(x) - x + LOG_SQRT_TWO_PI;
}
