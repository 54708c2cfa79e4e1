import { logBeta } from "@optilearn/math";

/**
 * The log gain of a Beta(a, b) variable against x: its expected distance past x, on the side away
 * from its mean. `rest` is 1 − x, given apart so that it keeps its digits when x is near 1.
 */
export function logBetaGain(a: number, b: number, x: number, rest: number): number {
  if (!(x > 0 && rest > 0)) return -Infinity;
  return a * rest >= b * x ? logShortfall(a, b, x, rest) : logShortfall(b, a, rest, x);
}

/**
 * With K = xᵃ(1 − x)ᵇ/B(a, b) and λ = a − (a + b)x, the distribution function is K/F for a
 * continued fraction F, and the shortfall is K(F − λ)/((a + b)F). λ is taken from F's first term
 * on paper, so nothing cancels however deep the tail.
 */
function logShortfall(a: number, b: number, x: number, rest: number): number {
  // So near 1 the fraction takes about 1/√nearness steps, and the expansion errs by under nearness.
  const nearness = rest * Math.max(1, a + b);
  if (nearness < 1e-9) {
    const scaled = rest * (a + b);
    return Math.log(b) - Math.log(a + b) + (scaled > 0 ? scaled * (Math.log(scaled) - 1) : 0);
  }
  const lambda = a * rest - b * x;
  const numerator = (m: number): number =>
    (a + (m - 1)) * (a + b + (m - 1)) * m * (b - m) * (x / (a + (2 * m - 1))) ** 2;
  const denominator = (m: number): number =>
    m +
    (m * (b - m) * x) / (a + (2 * m - 1)) +
    ((a + m) / (a + 2 * m + 1)) * (lambda + 1 + m * (1 + rest));

  let tail = denominator(1);
  for (let m = 2, upper = tail, lower = 0, change = 0; Math.abs(change - 1) > 1e-15; m++) {
    const [above, below] = [numerator(m), denominator(m)];
    lower = 1 / (below + above * lower);
    upper = below + above / upper;
    change = upper * lower;
    tail *= change;
  }
  const surplus = ((a + b) * x) / (a + 1) + numerator(1) / tail;
  const logX = x < 0.5 ? Math.log(x) : Math.log1p(-rest);
  const logRest = x < 0.5 ? Math.log1p(-x) : Math.log(rest);
  const logFront = a * logX + b * logRest - logBeta(a, b) - Math.log(a + b);
  return logFront + Math.log(surplus / (surplus + lambda));
}
