import { drawNormal, drawPoisson, logGamma, type Random } from "@optilearn/math";

/** The distribution of the sufficient statistic of repeated outcomes, under one truth. */
export interface StatisticLaw {
  /** All but some 1e-16 of the mass lies between these. */
  readonly low: number;
  readonly high: number;
  /** The widest spacing of nodes that resolves it. */
  readonly step: number;
  /** Up to a constant. */
  logMass(statistic: number): number;
}

/** How outcomes scatter about a value. Only the normal family reads `noiseSd`. */
export interface Likelihood {
  /** The values that it can have as its mean, and the same in words. */
  allows(value: number): boolean;
  readonly expectedValue: string;
  refuses(outcome: number): string | undefined;
  /** Of `count` outcomes that sum to `total`, less a term that is the same for all values. */
  logLikelihood(value: number, total: number, count: number, noiseSd: number): number;
  variance(value: number, noiseSd: number): number;
  draw(random: Random, value: number, noiseSd: number): number;
  /** A continuous law gets `fineness` nodes to a standard deviation. */
  law(value: number, repeats: number, noiseSd: number, fineness: number): StatisticLaw;
}

const timesLog = (times: number, x: number): number => (times === 0 ? 0 : times * Math.log(x));

/** Every count is a node, until there would be over 512 to a standard deviation. */
function countLaw(
  mean: number,
  sd: number,
  most: number,
  logMass: (count: number) => number,
): StatisticLaw {
  const reach = sd === 0 ? 0 : 9 * sd + 20;
  return {
    low: Math.max(0, Math.floor(mean - reach)),
    high: Math.min(most, Math.ceil(mean + reach)),
    step: Math.max(1, Math.floor(sd / 256)),
    // Out here the log-gammas lose more to rounding than the normal limit does to skew.
    logMass: sd > 1e5 ? (count) => -0.5 * ((count - mean) / sd) ** 2 : logMass,
  };
}

const bernoulliLog = (p: number, successes: number, trials: number): number =>
  timesLog(successes, p) + (trials === successes ? 0 : (trials - successes) * Math.log1p(-p));

export const likelihoods = {
  bernoulli: {
    allows: (value) => value >= 0 && value <= 1,
    expectedValue: "a probability from 0 to 1",
    refuses: (outcome) =>
      outcome === 0 || outcome === 1 ? undefined : "0 or 1, or { successes, trials }",
    logLikelihood: bernoulliLog,
    variance: (p) => p * (1 - p),
    draw: (random, p) => (random.uniform() < p ? 1 : 0),
    law(p, repeats) {
      const n = Math.round(repeats);
      const logMass = (k: number): number =>
        bernoulliLog(p, k, n) - logGamma(k + 1) - logGamma(n - k + 1);
      return countLaw(n * p, Math.sqrt(n * p * (1 - p)), n, logMass);
    },
  },
  poisson: {
    allows: (value) => value >= 0 && value < Infinity,
    expectedValue: "a finite rate of at least 0",
    refuses: (outcome) =>
      Number.isInteger(outcome) && outcome >= 0 ? undefined : "a whole number of at least 0",
    logLikelihood: (rate, total, count) => timesLog(total, rate) - count * rate,
    variance: (rate) => rate,
    draw: (random, rate) => drawPoisson(random, rate),
    law(rate, repeats) {
      const mean = rate * repeats;
      return countLaw(mean, Math.sqrt(mean), Infinity, (k) => timesLog(k, mean) - logGamma(k + 1));
    },
  },
  normal: {
    allows: Number.isFinite,
    expectedValue: "a finite number",
    refuses: () => undefined,
    logLikelihood: (value, total, count, noiseSd) =>
      -0.5 * count * ((total / count - value) / noiseSd) ** 2,
    variance: (_, noiseSd) => noiseSd * noiseSd,
    draw: (random, value, noiseSd) => value + noiseSd * drawNormal(random),
    law(value, repeats, noiseSd, fineness) {
      // The floor keeps neighbouring nodes distinct as doubles.
      const sd = Math.max(noiseSd / Math.sqrt(repeats), 1e-13 * Math.abs(value), 1e-300);
      return {
        low: value - 8.5 * sd,
        high: value + 8.5 * sd,
        step: sd / fineness,
        logMass: (average) => -0.5 * ((average - value) / sd) ** 2,
      };
    },
  },
} satisfies Record<string, Likelihood>;
