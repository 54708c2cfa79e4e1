// A wrong answer needs some normal difference to have the wrong sign. The improved knowledge
// gradient puts the risk of each at exp(−gap²/2·variance), and adds them up.
import { noise, type Situation, spread } from "@optilearn/core";
import { log1mExp, logAddExp, type Vector } from "@optilearn/math";

/**
 * The gap to use, given the sd of the change that one observation makes to it. The formula holds
 * the gap still, so it sees nothing to gain at a gap of 0, just where the answer is most in doubt.
 */
export type Widening = (gap: number, shiftSd: number) => number;

export const widenTies: Widening = (gap, shiftSd) => (gap === 0 ? shiftSd : gap);
export const widenNarrowGaps: Widening = (gap, shiftSd) => Math.max(Math.abs(gap), shiftSd);

/** The log of the fall in one risk from observing the side with this variance and noise. */
export function logRiskFall(
  gap: number,
  variance: number,
  noiseVariance: number,
  otherVariance: number,
  widen: Widening,
): number {
  if (variance === Infinity) return Infinity;
  if (variance === 0 || otherVariance === Infinity || noiseVariance === Infinity) return -Infinity;
  const weight = variance / (variance + noiseVariance);
  // The variance falls to variance·(1 − weight²). The fall and the rest are each found directly.
  const fall = variance * weight * weight;
  const rest = weight * noiseVariance * (1 + weight) + otherVariance;
  const width = widen(gap, Math.sqrt(variance * weight));
  const exponent = (width * width) / (2 * (variance + otherVariance));
  if (exponent === Infinity) return -Infinity;
  return -exponent + (rest === 0 ? 0 : log1mExp(-exponent * (fall / rest)));
}

/** Scores the comparisons of every alternative with the leader's value less a margin. */
export function scoreAgainstLeader(
  { belief, active }: Situation,
  margin: number,
  widen: Widening,
  into: Float64Array,
): void {
  const { means } = belief;
  const { variances } = belief.use(spread);
  const noises = belief.use(noise);
  const leader = leaderOf(means, variances, active);
  const highest = means[leader]!;
  const leaderVariance = variances[leader]!;
  const leaderNoise = noises.noiseVariance(leader);
  const twins = [leader];
  let total = -Infinity;
  for (let k = 0; k < active.length; k++) {
    const i = active[k]!;
    if (i === leader) continue;
    const gap = means[i]! - highest + margin;
    const variance = variances[i]!;
    const noiseVariance = noises.noiseVariance(i);
    into[i] = logRiskFall(gap, variance, noiseVariance, leaderVariance, widen);
    total = logAddExp(total, logRiskFall(gap, leaderVariance, leaderNoise, variance, widen));
    if (means[i] === highest && variance === leaderVariance && noiseVariance === leaderNoise) {
      twins.push(i);
    }
  }
  // Any of these could have been called the leader, so their order must not decide among them.
  for (const i of twins) into[i] = total;
}

/** The highest mean, and of several the least certain. */
function leaderOf(means: Vector, variances: Vector, among: Vector): number {
  let leader = among[0]!;
  for (let k = 1; k < among.length; k++) {
    const i = among[k]!;
    const lead = means[i]! - means[leader]!;
    if (lead > 0 || (lead === 0 && variances[i]! > variances[leader]!)) leader = i;
  }
  return leader;
}

/** The active alternatives with a mean in this closed range, best first. */
export function meansWithin({ belief, active }: Situation, low: number, high: number): number[] {
  const { means } = belief;
  return Array.from(active)
    .filter((i) => means[i]! >= low && means[i]! <= high)
    .sort((a, b) => means[b]! - means[a]!);
}
