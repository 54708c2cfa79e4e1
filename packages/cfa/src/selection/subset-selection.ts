import { defineScorer, field, quantiles, type Situation } from "@optilearn/core";
import { normalCdf, normalPdf, normalQuantile } from "@optilearn/math";
import { ranked } from "./contenders.js";

const reach = 8;
const step = 0.02;
/** A rival this much surer is as good as known exactly. */
const largestRatio = 1e12;

/**
 * P(no rival leads by more than `lead` standard errors) when all values are equal, given how many
 * rivals have each variance. The comparisons are independent once the own error z is fixed.
 */
function chanceWithin(lead: number, own: number, rivals: ReadonlyMap<number, number>): number {
  let total = 0;
  for (let z = -reach; z <= reach; z += step) {
    let term = step * normalPdf(z);
    for (const [variance, count] of rivals) {
      const ratio = variance > 0 ? Math.min(largestRatio, own / variance) : largestRatio;
      term *= normalCdf(lead * Math.sqrt(1 + ratio) + z * Math.sqrt(ratio)) ** count;
    }
    total += term;
  }
  return total;
}

/** The alternatives that cannot be ruled out as the best at risk `alpha`. */
function plausiblyBest({ belief, active }: Situation, alpha: number): number[] {
  const entrants = Array.from(active);
  if (entrants.length === 1) return entrants;
  const { means } = belief;
  const posterior = belief.use(quantiles);
  const tail = Math.max(1e-15, alpha / (entrants.length - 1));
  // The exact threshold lies between that of one comparison and Bonferroni's.
  const [least, most] = [-normalQuantile(alpha), -normalQuantile(tail)];

  // Variances are read off the tails, so that an estimated noise widens them as Student's t does.
  const variances = entrants.map((i) => {
    const width = posterior.quantile(i, 1 - tail) - posterior.quantile(i, tail);
    return Number(((width / (2 * most)) ** 2).toPrecision(9));
  });
  return entrants.filter((i, place) => {
    const own = variances[place]!;
    const lead = entrants.reduce((largest, j, k) => {
      const gap = means[j]! - means[i]!;
      return gap > 0 ? Math.max(largest, gap / Math.sqrt(own + variances[k]!)) : largest;
    }, 0);
    if (lead <= least || lead > most) return lead <= least;
    const rivals = new Map<number, number>();
    variances.forEach((variance, k) => {
      if (k !== place) rivals.set(variance, (rivals.get(variance) ?? 0) + 1);
    });
    return chanceWithin(lead, own, rivals) <= 1 - alpha;
  });
}

/**
 * Subset selection: tries the alternatives equally, and recommends a shortlist that holds the best
 * with probability 1 − `alpha`. An alternative stays unless another leads it by h standard errors,
 * where h is the 1 − `alpha` quantile of the largest such lead among equals.
 *
 * It suits screening a field before a costlier study. The promise is for one look, at a time that
 * does not depend on the outcomes, and for independent means. O(n²) a recommendation.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.11.2, extended to unequal
 * variances.
 */
export const subsetSelection = defineScorer({
  id: "subset-selection",
  summary: "Equal allocation, and a shortlist that holds the best with a promised probability.",
  policyClass: "CFA",
  needs: [quantiles],
  options: {
    alpha: field
      .number({ above: 0, below: 0.5 })
      .default(0.05)
      .about("The accepted risk of leaving the best off the shortlist."),
  },
  create: ({ alpha }) => ({
    score({ counts, eligible }, into) {
      for (let k = 0; k < eligible.length; k++) into[eligible[k]!] = 0 - counts[eligible[k]!]!;
    },
    recommend: (situation) => ranked(plausiblyBest(situation, alpha), situation),
  }),
});
