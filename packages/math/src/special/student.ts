import jStat from "jstat";
import { requirePositive, requireProbability } from "../domain.js";
import { BetaTail } from "./beta-tail.js";
import { logBeta } from "./log-gamma.js";
import { logAddExp } from "./log-space.js";
import { LOG_SQRT_TWO_PI, logNormalCdf, normalQuantile } from "./normal.js";
import { invertTail } from "./tail-inversion.js";

// With d degrees of freedom, d/(d + T²) is Beta(d/2, ½), and its log odds are log(d/T²).

// jStat's quantile is a good start below this, and the normal's is above it.
const MODERATE_DEGREES = 1000;

export function studentCdf(t: number, degrees: number): number {
  return Math.exp(logStudentCdf(t, degrees));
}

export function logStudentCdf(t: number, degrees: number): number {
  if (degrees === Infinity) return logNormalCdf(t);
  requirePositive("degrees of freedom", degrees);
  if (t === 0) return -Math.LN2;
  const logTail = new BetaTail(degrees / 2, 0.5).logMassAt(logOddsOf(t, degrees)) - Math.LN2;
  return t < 0 ? logTail : Math.log1p(-Math.exp(logTail));
}

export function logStudentPdf(t: number, degrees: number): number {
  if (degrees === Infinity) return -0.5 * t * t - LOG_SQRT_TWO_PI;
  requirePositive("degrees of freedom", degrees);
  const fall = 0.5 * (degrees + 1) * logAddExp(0, -logOddsOf(t, degrees));
  return -fall - 0.5 * Math.log(degrees) - logBeta(degrees / 2, 0.5);
}

export function studentQuantile(p: number, degrees: number): number {
  if (degrees === Infinity) return normalQuantile(p);
  requirePositive("degrees of freedom", degrees);
  requireProbability(p);
  if (p > 0.5) return -studentQuantile(1 - p, degrees);
  if (p === 0 || p === 0.5) return p === 0 ? -Infinity : 0;
  const rough = degrees < MODERATE_DEGREES ? jStat.studentt.inv(p, degrees) : normalQuantile(p);
  const start = logOddsOf(rough, degrees);
  // Near the median it is the small mass between −t and t that fixes t.
  const logOdds =
    p < 0.25
      ? invertTail(new BetaTail(degrees / 2, 0.5), Math.log(2 * p), start)
      : -invertTail(new BetaTail(0.5, degrees / 2), Math.log(1 - 2 * p), -start);
  return -Math.exp(0.5 * (Math.log(degrees) - logOdds));
}

function logOddsOf(t: number, degrees: number): number {
  return Math.log(degrees) - 2 * Math.log(Math.abs(t));
}
