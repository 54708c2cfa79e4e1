import { requirePositive } from "../domain.js";
import { logFallFromPeak, NEARLY_NORMAL_SHAPE, nearlyNormalCdf } from "./large-shapes.js";
import { stirlingError } from "./log-gamma.js";
import { log1mExp } from "./log-space.js";
import { LOG_SQRT_TWO_PI } from "./normal.js";
import type { Tail } from "./tail-inversion.js";

/**
 * The incomplete beta function in log space, as a function of the log odds of x.
 * It carries y = 1 − x beside x, because either may be too near 1 to give the other.
 */
export class BetaTail implements Tail {
  logDensity = NaN;
  logDensitySlope = NaN;
  private readonly logMeanX: number;
  private readonly logMeanY: number;
  private readonly logPeak: number;

  constructor(
    private readonly a: number,
    private readonly b: number,
  ) {
    requirePositive("shape a", a);
    requirePositive("shape b", b);
    const logSum = Math.log(a + b);
    this.logMeanX = Math.log(a) - logSum;
    this.logMeanY = Math.log(b) - logSum;
    const error = stirlingError(a + b) - stirlingError(a) - stirlingError(b);
    this.logPeak = 0.5 * (this.logMeanX + this.logMeanY + logSum) - LOG_SQRT_TWO_PI + error;
  }

  logMassAt(logOdds: number): number {
    const odds = Math.exp(-Math.abs(logOdds));
    const near = 1 / (1 + odds);
    const logNear = -Math.log1p(odds);
    return logOdds < 0
      ? this.logMass(odds * near, near, logNear + logOdds, logNear)
      : this.logMass(near, odds * near, logNear, logNear - logOdds);
  }

  logMass(x: number, y: number, logX: number, logY: number): number {
    const { a, b } = this;
    const shortfall = a * y - b * x;
    this.logDensitySlope = shortfall;
    this.logDensity =
      this.logPeak +
      logFallFromPeak(a, -shortfall, logX - this.logMeanX) +
      logFallFromPeak(b, shortfall, logY - this.logMeanY);
    if (Math.min(a, b) > NEARLY_NORMAL_SHAPE) {
      const n = a + b;
      const spread = (a / n) * (b / n);
      const z = -shortfall / Math.sqrt((n * spread * n) / (n + 1));
      if (Math.abs(z) < 1) {
        const skewness = (2 * ((b - a) / (n + 2)) * Math.sqrt((n + 1) / spread)) / n;
        const excessKurtosis = (1.5 * skewness * skewness * (n + 2) - 6) / (n + 3);
        return Math.log(nearlyNormalCdf(z, skewness, excessKurtosis));
      }
    }
    if (shortfall + y - x > 0) return Math.min(0, this.logDensity - Math.log(fraction(a, b, x, y)));
    return log1mExp(Math.min(0, this.logDensity - Math.log(fraction(b, a, y, x))));
  }
}

/**
 * xᵃyᵇ/B(a, b) over the tail's mass, for x < (a + 1)/(a + b + 2), by Lentz's method. DiDonato and
 * Morris, Significant Digit Computation of the Incomplete Beta Function Ratios.
 */
function fraction(a: number, b: number, x: number, y: number): number {
  const lead = a * y - b * x + 1;
  let value = (a / (a + 1)) * lead;
  let upper = value;
  let lower = 0;
  let inverse = 1 / (a + 1);
  for (let m = 1; ; m++) {
    const shared = m * (b - m) * x * inverse;
    const numerator = (a + (m - 1)) * inverse * shared * ((a + b + (m - 1)) * x);
    inverse = 1 / (a + 2 * m + 1);
    const denominator = m + shared + (a + m) * inverse * (lead + m * (1 + y));
    lower = 1 / (denominator + numerator * lower);
    upper = denominator + numerator / upper;
    value *= upper * lower;
    if (!(Math.abs(upper * lower - 1) > 1e-15)) return value;
  }
}
