import { requireProbability } from "../domain.js";
import { gainRatio, millsRatio } from "./mills-ratio.js";

export const LOG_SQRT_TWO_PI = 0.9189385332046728;
const SQRT_TWO_PI = Math.sqrt(2 * Math.PI);

export function normalPdf(z: number): number {
  return Math.exp(-0.5 * z * z) / SQRT_TWO_PI;
}

/** Φ(z), with full relative accuracy in the lower tail. */
export function normalCdf(z: number): number {
  if (z === 0) return 0.5;
  const tail = normalPdf(z) * millsRatio(Math.abs(z));
  return z < 0 ? tail : 1 - tail;
}

/** log Φ(z), to 1e-12 relative wherever a double can hold it. */
export function logNormalCdf(z: number): number {
  if (z > 0) return Math.log1p(-normalPdf(z) * millsRatio(z));
  return Math.log(millsRatio(-z)) - 0.5 * z * z - LOG_SQRT_TWO_PI;
}

/** f(z) = zΦ(z) + φ(z) = E max(z + Z, 0). */
export function normalGain(z: number): number {
  return Math.max(z, 0) + normalPdf(z) * gainRatio(Math.abs(z));
}

/** log f(z), to 1e-12 relative wherever a double can hold it. */
export function logNormalGain(z: number): number {
  if (z <= 0) return Math.log(gainRatio(-z)) - 0.5 * z * z - LOG_SQRT_TWO_PI;
  return Math.abs(z - UNIT_GAIN) < 2e-3 ? logGainNearOne(z) : Math.log(normalGain(z));
}

// f is 1 at the sum of these two. Its logarithm vanishes there, so it needs a series in f − 1.
const UNIT_GAIN = 0.8994715612537435;
const UNIT_GAIN_REMAINDER = 4.8403423274293684e-17;

function logGainNearOne(z: number): number {
  const h = z - UNIT_GAIN - UNIT_GAIN_REMAINDER;
  const bend = 1 / 2 + h * (-UNIT_GAIN / 6 + (h * (UNIT_GAIN * UNIT_GAIN - 1)) / 24);
  return Math.log1p(h * (normalCdf(UNIT_GAIN) + h * normalPdf(UNIT_GAIN) * bend));
}

/** The z at which Φ(z) = p. */
export function normalQuantile(p: number): number {
  requireProbability(p);
  if (p > 0.5) return -normalQuantile(1 - p);
  if (p === 0) return -Infinity;
  if (p > 0.499) {
    const s = (p - 0.5) * SQRT_TWO_PI;
    return s * (1 + s * s * (1 / 6 + (7 / 120) * s * s));
  }
  const logP = Math.log(p);
  let z = roughNormalQuantile(logP);
  // Each of Halley's steps on log Φ triples the digits.
  for (let step = 0; step < 2; step++) {
    const ratio = millsRatio(-z);
    const miss = logNormalCdf(z) - logP;
    z -= (miss * ratio) / (1 + 0.5 * miss * (1 + z * ratio));
  }
  return z;
}

/** Within 4.5e-4 for p ≤ ½. Abramowitz and Stegun, Handbook of Mathematical Functions, 26.2.23. */
export function roughNormalQuantile(logP: number): number {
  const t = Math.sqrt(-2 * logP);
  const above = 2.515517 + t * (0.802853 + t * 0.010328);
  return above / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))) - t;
}

/** log E max(0, X) for X normal with this mean and sd, which may be 0 or infinite. */
export function logExpectedExcess(mean: number, sd: number): number {
  const z = mean / sd;
  if (Number.isFinite(z)) return Math.log(sd) + logNormalGain(z);
  return Math.log(Math.max(0, mean));
}
