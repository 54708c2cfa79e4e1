import { normalCdf, normalPdf } from "./normal.js";

/** Above this shape, continued fractions crawl within a standard deviation of the mean. */
export const NEARLY_NORMAL_SHAPE = 1e7;

/** The Edgeworth expansion, whose error falls as the shape to the power −3/2. */
export function nearlyNormalCdf(z: number, skewness: number, excessKurtosis: number): number {
  const square = z * z;
  const first = (skewness / 6) * (square - 1);
  const second = (excessKurtosis / 24) * z * (square - 3);
  const third = ((skewness * skewness) / 72) * z * (15 + square * (square - 10));
  return normalCdf(z) - normalPdf(z) * (first + second + third);
}

/**
 * shape·log(r) − excess, where r = 1 + excess/shape: how far a gamma's log density lies below its
 * peak. The caller's log r serves far from 1, where the excess no longer determines r accurately.
 * Loader, Fast and Accurate Computation of Binomial Probabilities.
 */
export function logFallFromPeak(shape: number, excess: number, logRatio: number): number {
  const t = excess / shape;
  if (Math.abs(t) > 0.5) return shape * logRatio - excess;
  if (Math.abs(t) > 0.1) return shape * (Math.log1p(t) - t);
  const r = t / (2 + t);
  const s = r * r;
  const series = 1 / 3 + s * (1 / 5 + s * (1 / 7 + s * (1 / 9 + s * (1 / 11 + s / 13))));
  return shape * r * (2 * s * series - t);
}
