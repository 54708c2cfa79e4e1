import { requireProbability } from "../domain.js";
import { BetaTail } from "./beta-tail.js";
import { logBeta } from "./log-gamma.js";
import { log1mExp } from "./log-space.js";
import { roughNormalQuantile } from "./normal.js";
import { invertTail } from "./tail-inversion.js";

export function betaCdf(x: number, a: number, b: number): number {
  return Math.exp(logBetaCdf(x, a, b));
}

/** log P(X ≤ x), accurate however deep in the lower tail. */
export function logBetaCdf(x: number, a: number, b: number): number {
  const tail = new BetaTail(a, b);
  if (x <= 0) return -Infinity;
  if (x >= 1) return 0;
  return tail.logMass(x, 1 - x, Math.log(x), Math.log1p(-x));
}

export function betaQuantile(p: number, a: number, b: number): number {
  requireProbability(p);
  const logOdds = p > 0.5 ? -lowerLogOdds(1 - p, b, a) : lowerLogOdds(p, a, b);
  const odds = Math.exp(-Math.abs(logOdds));
  return (logOdds < 0 ? odds : 1) / (1 + odds);
}

function lowerLogOdds(p: number, a: number, b: number): number {
  const tail = new BetaTail(a, b);
  if (p === 0) return -Infinity;
  const logP = Math.log(p);
  return invertTail(tail, logP, roughLogOdds(logP, a, b));
}

/** jStat's own inverse would cost several times the whole search that this starts. */
function roughLogOdds(logP: number, a: number, b: number): number {
  if (a <= 1 || b <= 1) {
    // Lower bounds, from the power law of the tail and from xᵃ ≥ P(X ≤ x) when b ≤ 1.
    const bound = (logP + Math.log(a) + logBeta(a, b)) / a;
    return b > 1 ? bound : Math.max(bound, logP / a - log1mExp(logP / a));
  }
  // Abramowitz and Stegun, Handbook of Mathematical Functions, 26.5.22.
  const z = -roughNormalQuantile(logP);
  const bend = (z * z - 3) / 6;
  const r = 1 / (2 * a - 1);
  const s = 1 / (2 * b - 1);
  const h = 2 / (r + s);
  const w = (z * Math.sqrt(h + bend)) / h - (s - r) * (bend + 5 / 6 - 2 / (3 * h));
  return Math.log(a / b) - 2 * w;
}
