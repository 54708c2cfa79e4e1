import { logNormalCdf, logSubExp, normalCdf, normalPdf } from "@optilearn/math";
import { type OutcomeRange, WILD_RATIO } from "./outcome-range.js";

/** Of a value whose latent form is normal. `slope` is the expected derivative of the inverse. */
export interface WarpedMoments {
  readonly mean: number;
  readonly variance: number;
  readonly slope: number;
}

/** Wild outcomes sit this many latent ranges beyond the worst of the others. */
const WILD_MARGIN = 0.25;
// A piece that is this many sds away has no weight, and one that bends this little is straight.
const FAR = 9;
const STRAIGHT = 1e-4;

/**
 * A rising map from outcomes to the latent scale on which the process is normal. An outcome that
 * falls short of the best by d goes to log(1 + k·d)/k, a shifted logarithm whose slope at the best
 * is 1, and e^bend times its slope at the worst. So a positive bend shrinks a long bad tail, a
 * negative one a long good tail, and 0 changes nothing.
 *
 * Beyond the best and the worst it is straight, so it is defined everywhere and its inverse has
 * moderate moments. Wild outcomes alone do not follow it: all go to one place just past the worst.
 */
export class Warp {
  /** Shortfalls and their latent forms, the depths, are measured in this: worst less best. */
  private readonly unit: number;
  private readonly rate: number;
  private readonly worstDepth: number;
  private readonly tailSlope: number;

  constructor(
    private readonly range: OutcomeRange,
    bend: number,
  ) {
    this.unit = range.worst - range.best;
    this.rate = Math.expm1(bend);
    this.worstDepth = this.depthWithin(1);
    this.tailSlope = 1 + this.rate;
  }

  /** The distance from the best outcome to the worst that is not wild. */
  get width(): number {
    return Math.abs(this.unit);
  }

  apply(outcome: number): number {
    if (this.isWild(outcome)) return this.unit * this.worstDepth * (1 + WILD_MARGIN);
    const shortfall = this.shortfallOf(outcome);
    if (shortfall > 1) return this.unit * (this.worstDepth + (shortfall - 1) / this.tailSlope);
    return this.unit * (shortfall < 0 ? shortfall : this.depthWithin(shortfall));
  }

  invert(latent: number): number {
    return this.range.best + this.unit * this.shortfallAt(latent / this.unit);
  }

  isWild(outcome: number): boolean {
    return this.shortfallOf(outcome) > WILD_RATIO;
  }

  /** Whether it is the best, and so far ahead that the latent noise could hide most of its lead. */
  isWindfall(outcome: number): boolean {
    const lead = this.shortfallOf(this.range.secondBest);
    return outcome === this.range.best && lead > WILD_RATIO * (1 - lead);
  }

  /**
   * The slope of `apply`. At the two ends it is taken halfway to the next outcome, or over the whole
   * range if the end is tied: a likelihood could otherwise grow by stretching the scale at one point.
   */
  slopeAt(outcome: number): number {
    if (this.range.tied.includes(outcome)) return this.worstDepth;
    const least = this.shortfallOf(this.range.secondBest) / 2;
    const most = (1 + this.shortfallOf(this.range.secondWorst)) / 2;
    return 1 / (1 + this.rate * Math.max(least, Math.min(this.shortfallOf(outcome), most)));
  }

  /** Of the inverse of a normal variable, in closed form over the three pieces. */
  moments(latentMean: number, latentVariance: number): WarpedMoments {
    const { unit, rate, worstDepth, tailSlope } = this;
    const depth = latentMean / unit;
    const sd = Math.sqrt(latentVariance) / Math.abs(unit);
    const median = this.shortfallAt(depth);
    const inner = Math.max(0, Math.min(depth, worstDepth));
    const innerSlope = Math.exp(rate * inner);
    if (!(sd > 0)) {
      const slope = depth > worstDepth ? tailSlope : innerSlope;
      return { mean: this.invert(latentMean), variance: 0, slope };
    }

    // Sums are about the median, so that a small variance is not lost to rounding.
    const sums = { first: 0, second: 0, slope: 0 };
    const [low, high] = [-depth / sd, (worstDepth - depth) / sd];
    if (low > -FAR) addLine(sums, -Infinity, low, depth - median, 1, sd);
    if (high < FAR) {
      const level = 1 + tailSlope * (depth - worstDepth) - median;
      addLine(sums, high, Infinity, level, tailSlope, sd);
    }
    if (Math.abs(rate) * Math.min(sd, worstDepth) < STRAIGHT) {
      const level = this.shortfallAt(inner) - median + innerSlope * (depth - inner);
      addLine(sums, low, high, level, innerSlope, sd);
    } else {
      // Between the ends the shortfall is (e^(rate·depth) − 1)/rate.
      const [mass, once, twice] = [0, rate, 2 * rate].map((k) =>
        Math.exp(k * depth + (k * sd) ** 2 / 2 + logMass(low - k * sd, high - k * sd)),
      ) as [number, number, number];
      const base = 1 + rate * median;
      sums.first += (once - base * mass) / rate;
      sums.second += (twice - 2 * base * once + base * base * mass) / rate ** 2;
      sums.slope += once;
    }
    return {
      mean: this.range.best + unit * (median + sums.first),
      variance: Math.min(
        unit * unit * Math.max(0, sums.second - sums.first ** 2),
        Number.MAX_VALUE,
      ),
      slope: sums.slope,
    };
  }

  private shortfallOf(outcome: number): number {
    return (outcome - this.range.best) / this.unit;
  }

  private depthWithin(shortfall: number): number {
    return this.rate === 0 ? shortfall : Math.log1p(this.rate * shortfall) / this.rate;
  }

  private shortfallAt(depth: number): number {
    if (depth > this.worstDepth) return 1 + this.tailSlope * (depth - this.worstDepth);
    return depth < 0 || this.rate === 0 ? depth : Math.expm1(this.rate * depth) / this.rate;
  }
}

/** Adds the partial moments of level + slope·sd·Z, for a standard normal Z between two bounds. */
function addLine(
  sums: { first: number; second: number; slope: number },
  from: number,
  to: number,
  level: number,
  slope: number,
  sd: number,
): void {
  const edge = (z: number): number => (Number.isFinite(z) ? z * normalPdf(z) : 0);
  const mass = from > 0 ? normalCdf(-from) - normalCdf(-to) : normalCdf(to) - normalCdf(from);
  const first = normalPdf(from) - normalPdf(to);
  const second = mass + edge(from) - edge(to);
  const step = slope * sd;
  sums.first += level * mass + step * first;
  sums.second += level * level * mass + 2 * level * step * first + step * step * second;
  sums.slope += slope * mass;
}

function logMass(from: number, to: number): number {
  return from > 0 ? logMass(-to, -from) : logSubExp(logNormalCdf(to), logNormalCdf(from));
}
