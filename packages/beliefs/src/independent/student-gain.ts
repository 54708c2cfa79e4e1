import { limits } from "@optilearn/core";
import {
  drawStudentT,
  logStudentCdf,
  logStudentPdf,
  logSubExp,
  type Random,
} from "@optilearn/math";

// From here the two terms of the closed form cancel, and the series reaches full precision.
const SERIES_START = 10;

/** log E max(0, scale·T − distance), with T a Student t. Infinite if T has no mean. */
export function logStudentGain(distance: number, scale: number, degrees: number): number {
  if (degrees <= 1) return Infinity;
  const z = distance / scale;
  if (!(z < Infinity)) return -Infinity;
  const logFront = logStudentPdf(z, degrees) + 2 * Math.log(Math.hypot(1, z / Math.sqrt(degrees)));
  if (z < SERIES_START) {
    const logTailMean = logFront + Math.log(degrees / (degrees - 1));
    return Math.log(scale) + logSubExp(logTailMean, Math.log(z) + logStudentCdf(-z, degrees));
  }
  // z·cdf(−z) is the front factor times ₂F₁(½, 1; d/2 + 1; −d/z²), whose first term cancels.
  let sum = 1 / (degrees - 1);
  for (let k = 0, term = -1; k < 50 && Math.abs(term) > 1e-17 * sum; k++) {
    term *= (-(2 * k + 1) / (z * z)) * (degrees / (degrees + 2 * k + 2));
    sum += term;
  }
  return Math.log(scale) + logFront + Math.log(sum);
}

/** scale·T, kept finite: with few degrees of freedom a draw can overflow. */
export function drawScaledStudent(random: Random, scale: number, degrees: number): number {
  const draw = scale * drawStudentT(random, degrees) || 0;
  return Math.max(-limits.magnitude, Math.min(limits.magnitude, draw));
}
