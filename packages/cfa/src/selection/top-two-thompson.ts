import {
  definePolicy,
  field,
  gaussianShift,
  leadersAmong,
  noise,
  type Situation,
  spread,
  truthDraws,
} from "@optilearn/core";
import type { Random } from "@optilearn/math";

/** A rival this many standard deviations behind would almost never win a redraw. */
const hopelessGap = 4;

function oneOf(positions: readonly number[], random: Random): number {
  return positions[positions.length > 1 ? random.integer(positions.length) : 0]!;
}

function winnersOfDraw(situation: Situation, truth: Float64Array, random: Random): number[] {
  situation.belief.use(truthDraws).drawTruth(random, truth, situation.eligible);
  return leadersAmong(truth, situation.eligible);
}

/** The variance of a value. Noisy outcomes that happen to agree do not make it 0. */
function doubtAbout(index: number, { belief, counts }: Situation): number {
  const variance = belief.use(spread).variances[index]!;
  if (variance > 0 || counts[index] === 0 || !belief.has(noise)) return variance;
  return belief.use(noise).noiseVariance(index) / counts[index]!;
}

/** How far each rival is ahead of the leader, in standard deviations of their difference. */
function standardisedLeads(leader: number, rivals: number[], situation: Situation): Float64Array {
  const { belief, eligible } = situation;
  const { means } = belief;
  const own = doubtAbout(leader, situation);
  // An observation of the leader moves each mean in proportion to its covariance with the leader.
  const moves = belief.has(gaussianShift)
    ? belief.use(gaussianShift).shift(leader, 1, eligible).direction
    : undefined;
  const leads = new Float64Array(means.length);
  for (const i of rivals) {
    const slope = moves?.[leader] && Number.isFinite(own) ? moves[i]! / moves[leader] : 0;
    const variance = doubtAbout(i, situation) + own * (1 - 2 * slope);
    leads[i] = variance > 0 ? (means[i]! - means[leader]!) / Math.sqrt(variance) : -Infinity;
  }
  return leads;
}

function challengerOf(
  leader: number,
  redraws: number,
  situation: Situation,
  random: Random,
): number {
  const rivals = Array.from(situation.eligible).filter((i) => i !== leader);
  if (rivals.length === 1) return rivals[0]!;
  const leads = standardisedLeads(leader, rivals, situation);
  const closest = leadersAmong(leads, rivals);
  if (leads[closest[0]!]! > -hopelessGap) {
    const truth = new Float64Array(leads.length);
    for (let draw = 0; draw < redraws; draw++) {
      const winner = oneOf(winnersOfDraw(situation, truth, random), random);
      if (winner !== leader) return winner;
    }
  }
  return oneOf(closest, random);
}

/** The leader's part of the doubt about the difference between the two. */
function informedShare(leader: number, challenger: number, situation: Situation): number {
  const own = doubtAbout(leader, situation);
  const other = doubtAbout(challenger, situation);
  return own === other ? 0.5 : 1 / (1 + other / own);
}

/**
 * Top-two Thompson sampling: the leader is the best in one draw of the truth, and the challenger
 * is the first other alternative to win a redraw. If none does, it is the rival that is fewest
 * standard deviations behind. The leader is tried with probability `beta`.
 *
 * It suits finding the best alternative with any budget, and gives up reward on the way. O(n) and
 * at most 1 + `redraws` draws a decision.
 *
 * Russo, Simple Bayesian Algorithms for Best Arm Identification. The adaptive share is from You,
 * Qin, Wang and Yang, Information-Directed Selection for Top-Two Algorithms.
 */
export const topTwoThompson = definePolicy({
  id: "top-two-thompson",
  summary: "The best in a draw from the belief, or the challenger that wins a redraw.",
  policyClass: "CFA",
  needs: [truthDraws, spread],
  options: {
    beta: field
      .either(field.number({ min: 0, max: 1 }), field.oneOf("adaptive"))
      .default(0.5)
      .about('The leader\'s share, or "adaptive" to favour the less certain of the two.'),
    redraws: field
      .integer({ min: 0, max: 100_000 })
      .default(32)
      .about("The most draws spent on finding a challenger."),
  },
  create: ({ beta, redraws }) => ({
    choose(situation, random) {
      const { eligible, alternatives } = situation;
      if (eligible.length === 1) return { tied: eligible };
      const truth = new Float64Array(alternatives.size);
      const leader = oneOf(winnersOfDraw(situation, truth, random), random);
      if (beta !== "adaptive" && random.uniform() < beta) return { index: leader };
      const challenger = challengerOf(leader, redraws, situation, random);
      const keepsLeader =
        beta === "adaptive" && random.uniform() < informedShare(leader, challenger, situation);
      return { index: keepsLeader ? leader : challenger };
    },
  }),
});
