import { decode, field, type Observation } from "@optilearn/core";
import { type Support, type Tally, tallyUp } from "./first-data.js";

interface Moments {
  readonly alternatives: number;
  /** The number of outcomes, and their sum. */
  readonly count: number;
  readonly total: number;
  /** Of the averages. Their noise is left in the variance, which errs wide. */
  readonly mean: number;
  readonly variance: number;
  /** The pooled variance of replicates, or 0 if there are none. */
  readonly within: number;
}

function momentsOf(tallies: readonly Tally[]): Moments {
  const sum = (of: (tally: Tally) => number): number => tallies.reduce((s, t) => s + of(t), 0);
  const alternatives = tallies.length;
  const count = sum((t) => t.count);
  // Measured from one average, equal averages have a variance of exactly 0.
  const origin = tallies[0]!.average;
  const mean = origin + sum((t) => t.average - origin) / alternatives;
  return {
    alternatives,
    count,
    total: sum((t) => t.average * t.count),
    mean,
    variance: sum((t) => (t.average - mean) ** 2) / Math.max(1, alternatives - 1),
    within: sum((t) => t.scatter) / Math.max(1, count - alternatives),
  };
}

/** Without replicates, the noise is taken to be half of the variance seen. */
function normalFit({ mean, variance, within }: Moments): Record<"mean" | "sd" | "noiseSd", number> {
  const noiseVariance = within || variance / 2 || mean ** 2 || 1;
  const sd = Math.sqrt(Math.max(variance, noiseVariance));
  return { mean, sd, noiseSd: Math.sqrt(noiseVariance) };
}

const fits = {
  normal: normalFit,
  "normal-gamma"(moments: Moments) {
    const { mean, sd, noiseSd } = normalFit(moments);
    // A shape of 2 is worth four outcomes, and leaves every variance finite.
    return { mean, strength: (noiseSd / sd) ** 2, shape: 2, rate: 2 * noiseSd ** 2 };
  },
  "beta-bernoulli"({ alternatives, count, total, mean, variance }: Moments) {
    // Half a success and half a failure keep the rate off 0 and 1.
    const rate = (mean * count + 0.5) / (count + 1);
    const rarer = Math.min(rate, 1 - rate);
    const events = Math.min(total, count - total) + 0.5;
    const floor = rarer ** 2 * Math.max(1 / 4, 1 / alternatives, 1 / events);
    const strength = Math.max(2, (rate * (1 - rate)) / Math.max(variance, floor) - 1);
    return { alpha: rate * strength, beta: (1 - rate) * strength };
  },
  "gamma-poisson"({ alternatives, count, mean, variance }: Moments) {
    const centre = mean + 0.5 / count;
    const wide = Math.max(variance, alternatives === 1 ? centre ** 2 : 0, centre);
    return { shape: centre ** 2 / wide, rate: centre / wide };
  },
};
type Family = keyof typeof fits;

const supports: Partial<Record<Family, Support>> = {
  "beta-bernoulli": { allows: (x) => x === 0 || x === 1, expected: "0 or 1" },
  "gamma-poisson": {
    allows: (x) => Number.isInteger(x) && x >= 0,
    expected: "a whole number of at least 0",
  },
};

/**
 * Empirical Bayes: the spec of a belief whose prior, shared by all alternatives, is fitted by
 * moments to first observations. It errs wide, since a few averages that happen to agree do not
 * show that the alternatives are equal, and a narrow prior stops the search too soon.
 *
 * Powell and Ryzhov, Optimal Learning, section 4.9.
 */
export function empiricalPrior<Use extends Family>(
  belief: Use,
  observations: readonly Observation[],
): { use: Use } & ReturnType<(typeof fits)[Use]> {
  const family = decode(field.oneOf(...(Object.keys(fits) as Family[])), belief, "belief");
  const fitted = fits[family](momentsOf(tallyUp(observations, supports[family])));
  return { use: belief, ...(fitted as ReturnType<(typeof fits)[Use]>) };
}
