import {
  definePolicy,
  field,
  gaussianShift,
  leadersAmong,
  type Situation,
  spread,
} from "@optilearn/core";
import { logExpectedExcess, type Random } from "@optilearn/math";
import { expectedImprovement } from "./expected-improvement.js";

/** The others whose true value is expected to exceed the leader's by the most. */
function challengersOf(leader: number, { belief, eligible }: Situation): number[] {
  const { means } = belief;
  const { variances } = belief.use(spread);
  const own = variances[leader]!;
  // The means shift in proportion to their covariances with the alternative observed.
  const shift = belief.has(gaussianShift)
    ? belief.use(gaussianShift).shift(leader, 1, eligible).direction
    : undefined;
  const others = Array.from(eligible).filter((i) => i !== leader);
  const excess = new Float64Array(means.length);
  for (const i of others) {
    const covariance = shift ? (own * shift[i]!) / shift[leader]! : 0;
    const shared = Number.isFinite(covariance) ? 2 * covariance : 0;
    const sd = Math.sqrt(Math.max(0, variances[i]! + own - shared));
    excess[i] = logExpectedExcess(means[i]! - means[leader]!, sd);
  }
  return leadersAmong(excess, others);
}

/** Groups the leaders that can stand in for each other, so that a flat prior stays O(n). */
function interchangeable(leaders: number[], { belief }: Situation): Iterable<number[]> {
  if (belief.has(gaussianShift)) return leaders.map((leader) => [leader]);
  const { variances } = belief.use(spread);
  const groups = new Map<string, number[]>();
  for (const i of leaders) {
    const key = `${belief.means[i]} ${variances[i]}`;
    if (!groups.get(key)?.push(i)) groups.set(key, [i]);
  }
  return groups.values();
}

function probabilitiesOf(leaders: number[], beta: number, situation: Situation): Float64Array {
  const probabilities = new Float64Array(situation.alternatives.size);
  const leadersShare = situation.eligible.length === 1 ? 1 : beta;
  for (const i of leaders) probabilities[i] = leadersShare / leaders.length;
  if (leadersShare === 1) return probabilities;

  for (const group of interchangeable(leaders, situation)) {
    const challengers = challengersOf(group[0]!, situation);
    const share = (1 - beta) / leaders.length / challengers.length;
    const members = new Set(group);
    const outsiders = challengers.filter((i) => !members.has(i));
    for (const i of outsiders) probabilities[i]! += share * group.length;
    if (outsiders.length === challengers.length) continue;
    // Each member challenges every other member, but not itself.
    for (const i of group) probabilities[i]! += share * (group.length - 1);
  }
  return probabilities;
}

/**
 * Top-two expected improvement: with probability `beta` the leader in expected improvement, and
 * otherwise the challenger whose value is expected to exceed that leader's by the most.
 *
 * It suits long searches for the best alternative, in which plain expected improvement spends
 * nearly everything on the leader. O(n), times the number of tied leaders if beliefs are correlated.
 *
 * Qin, Klabjan and Russo, Improving the Expected Improvement Algorithm.
 */
export const topTwoEi = definePolicy({
  id: "top-two-ei",
  summary: "The leader in expected improvement, or the challenger most expected to beat it.",
  policyClass: "DLA",
  needs: [spread],
  options: {
    beta: field.number({ min: 0, max: 1 }).default(0.5).about("The leader's share."),
  },
  create({ beta }, setup) {
    const improvement = setup.scorer(expectedImprovement(), "");
    const weigh = (situation: Situation, random: Random): Float64Array =>
      probabilitiesOf(Array.from(improvement.leaders(situation, random)), beta, situation);
    return {
      choose: (situation, random) => ({ probabilities: weigh(situation, random) }),
      assess: (situation, random) => ({
        probabilities: weigh(situation, random),
        scores: improvement.scores(situation, random),
      }),
    };
  },
});
