import jStat from "jstat";
import { requirePositive, requireProbability } from "../domain.js";
import { logFallFromPeak, NEARLY_NORMAL_SHAPE, nearlyNormalCdf } from "./large-shapes.js";
import { stirlingError } from "./log-gamma.js";
import { log1mExp } from "./log-space.js";
import { LOG_SQRT_TWO_PI, normalQuantile } from "./normal.js";
import { invertTail, type Tail } from "./tail-inversion.js";

// jStat's series grow long, and then inaccurate, above this.
const MODERATE_SHAPE = 100;

/** P(X ≤ x) for a gamma of rate 1. */
export function gammaCdf(x: number, shape: number): number {
  const tail = new GammaTail(shape, 1);
  return x <= 0 ? 0 : Math.exp(tail.logMass(x, Math.log(x)));
}

/** The quantile of a gamma of rate 1. */
export function gammaQuantile(p: number, shape: number): number {
  requireProbability(p);
  const side = p > 0.5 ? -1 : 1;
  const tail = new GammaTail(shape, side);
  if (p === 0 || p === 1) return p === 0 ? 0 : Infinity;
  const start =
    shape < MODERATE_SHAPE
      ? Math.log(jStat.gammapinv(p, shape))
      : Math.log(shape) + normalQuantile(p) / Math.sqrt(shape);
  return Math.exp(side * invertTail(tail, Math.log(Math.min(p, 1 - p)), side * start));
}

/** The lower tail as a function of log x (side 1), or the upper one of −log x (side −1). */
class GammaTail implements Tail {
  logDensity = NaN;
  logDensitySlope = NaN;
  private readonly logPeak: number;

  constructor(
    private readonly shape: number,
    private readonly side: 1 | -1,
  ) {
    requirePositive("shape", shape);
    this.logPeak = 0.5 * Math.log(shape) - LOG_SQRT_TWO_PI - stirlingError(shape);
  }

  logMassAt(u: number): number {
    return this.logMass(Math.exp(this.side * u), this.side * u);
  }

  logMass(x: number, logX: number): number {
    const { shape, side } = this;
    const excess = x - shape;
    this.logDensitySlope = -side * excess;
    this.logDensity = this.logPeak + logFallFromPeak(shape, excess, logX - Math.log(shape));
    if (x === Infinity) return side === 1 ? 0 : -Infinity;
    const deviation = Math.sqrt(shape);
    if (shape > NEARLY_NORMAL_SHAPE && Math.abs(excess) < deviation) {
      const z = (side * excess) / deviation;
      return Math.log(nearlyNormalCdf(z, (side * 2) / deviation, 6 / shape));
    }
    const isLower = excess < (shape < 1 ? 1 : 0);
    const fraction = isLower ? lowerFraction(x, shape) : upperFraction(x, shape);
    const logTail = Math.min(0, this.logDensity - Math.log(fraction));
    return isLower === (side === 1) ? logTail : log1mExp(logTail);
  }
}

/** The limit of the beta's continued fraction as its second shape grows. */
function lowerFraction(x: number, a: number): number {
  return continuedFraction(
    (a / (a + 1)) * (a - x + 1),
    (m) => (a + (m - 1)) * m * (x / (a + 2 * m - 1)) ** 2,
    (m) => m + (m * x) / (a + 2 * m - 1) + ((a + m) / (a + 2 * m + 1)) * (a - x + 1 + 2 * m),
  );
}

/** Legendre's continued fraction. */
function upperFraction(x: number, a: number): number {
  return continuedFraction(
    x - a + 1,
    (m) => m * (a - m),
    (m) => x - a + 1 + 2 * m,
  );
}

type Term = (m: number) => number;

function continuedFraction(first: number, numerator: Term, denominator: Term): number {
  let value = first;
  for (let m = 1, upper = first, lower = 0; ; m++) {
    const above = numerator(m);
    const below = denominator(m);
    lower = 1 / (below + above * lower);
    upper = below + above / upper;
    value *= upper * lower;
    if (!(Math.abs(upper * lower - 1) > 1e-15)) return value;
  }
}
