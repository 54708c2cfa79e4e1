import { bounds, defineScorer, field, type PolicySetup } from "@optilearn/core";

/**
 * The largest q whose Bernoulli divergence from p is at most `radius`. In u = ln((1 − p)/(1 − q))
 * the divergence is convex and has no pole, so Newton's method descends to the root from above.
 */
export function klUpperBound(p: number, radius: number): number {
  if (p >= 1) return 1;
  if (p <= 0) return -Math.expm1(-radius);
  if (radius === 0) return p;
  const rest = 1 - p;
  // The divergence is at least (q − p)²/2q, and at least (1 − p)·u + p·ln p.
  const widest = radius + Math.sqrt(radius * (radius + 2 * p));
  let u = (radius - p * Math.log(p)) / rest;
  if (widest < rest) u = Math.min(u, -Math.log1p(-widest / rest));
  for (let step = 0; step < 50; step++) {
    const rise = -rest * Math.expm1(-u);
    const excess = rest * u - p * Math.log1p(rise / p) - radius;
    const fall = (excess * (p + rise)) / rise;
    if (!(fall > 1e-13 * u)) break;
    u -= fall;
  }
  return p - rest * Math.expm1(-u);
}

function orient(given: readonly number[], { sign, refuse }: PolicySetup): [number, number] {
  const [low = NaN, high = NaN] = given;
  if (given.length !== 2 || !(low < high)) {
    refuse("bounds", `is [${given.join(", ")}]; expected [low, high] with low below high`);
  }
  return sign === 1 ? [low, high] : [-high, -low];
}

/**
 * KL-UCB: the largest value q for which count · KL(mean, q) ≤ ln n + c · ln ln n, with values
 * rescaled to [0, 1] and KL the Bernoulli divergence.
 *
 * It suits cumulative reward from bounded outcomes, and explores far less than UCB1 when rates
 * are near a bound, as click rates are. A few Newton steps for each alternative.
 *
 * Garivier and Cappé, The KL-UCB Algorithm for Bounded Stochastic Bandits and Beyond.
 */
export const klUcb = defineScorer({
  id: "kl-ucb",
  summary: "The highest value within a Kullback-Leibler confidence bound of the mean.",
  policyClass: "CFA",
  options: {
    c: field.number({ min: 0 }).default(0).about("The weight of ln ln n. The proof takes 3."),
    bounds: field
      .list(field.number())
      .optional()
      .about("The least and greatest outcome, as [low, high]. By default, the belief's."),
  },
  create(options, setup) {
    const given = options.bounds && orient(options.bounds, setup);
    if (!given) setup.require(bounds);
    return {
      score({ belief, eligible, counts, observations }, into) {
        const { means } = belief;
        const [low, high] = given ?? belief.use(bounds).bounds;
        const width = high - low;
        const logTotal = Math.log(observations);
        const allowance = logTotal + options.c * Math.log(Math.max(1, logTotal));
        for (let k = 0; k < eligible.length; k++) {
          const i = eligible[k]!;
          const share = width > 0 ? (means[i]! - low) / width : 1;
          into[i] =
            counts[i]! > 0 ? low + width * klUpperBound(share, allowance / counts[i]!) : Infinity;
        }
      },
    };
  },
});
