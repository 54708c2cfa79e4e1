import { type Indices, leadersAmong, noise, type Situation } from "@optilearn/core";
import type { Vector } from "@optilearn/math";

/**
 * The shares that solve Nᵢ/Nⱼ = (σᵢ/δᵢ)²/(σⱼ/δⱼ)² for the rivals, with δ the gap to the leader,
 * and N = σ·√Σ(Nᵢ/σᵢ)² for the leader. All are 0 if no comparison is in doubt.
 */
export function ocbaShares({ belief, active, counts }: Situation): Float64Array {
  const { means } = belief;
  const sds = new Float64Array(means.length);
  for (const i of Array.from(active)) sds[i] = Math.sqrt(belief.use(noise).noiseVariance(i));
  const leader = leadersAmong(means, active)[0]!;
  const leaderSd = sds[leader]!;
  const rivals = Array.from(active).filter((i) => i !== leader && sds[i]! + leaderSd > 0);

  // A tie would take the whole budget. It counts as a gap of one standard error at most.
  const errorOf = (i: number): number => sds[i]! / Math.sqrt(Math.max(1, counts[i]!));
  const told = rivals.map((i) => means[leader]! - means[i]!);
  const leastTold = told.reduce((least, gap) => (gap > 0 && gap < least ? gap : least), Infinity);
  const gaps = rivals.map(
    (i, k) => told[k]! || Math.min(leastTold, Math.hypot(errorOf(i), errorOf(leader))),
  );
  const leastGap = gaps.reduce((least, gap) => Math.min(least, gap), Infinity);

  const shares = new Float64Array(means.length);
  let pull = 0;
  let floor = 0;
  rivals.forEach((i, k) => {
    const closeness = (leastGap / gaps[k]!) ** 2;
    shares[i] = sds[i]! ** 2 * closeness;
    pull += shares[i] * closeness;
    // The equations overlook a noiseless rival, which only the leader's outcomes can settle.
    if (sds[i] === 0) floor = Math.max(floor, leaderSd ** 2 * closeness);
  });
  shares[leader] = Math.max(floor, leaderSd * Math.sqrt(pull));
  const total = shares.reduce((sum, share) => sum + share, 0);
  return total > 0 ? shares.map((share) => share / total) : shares;
}

/**
 * Divides `size` more observations so that the counts come as near to the shares as they can.
 * Those already past their share get none, and the rest keep their proportions.
 */
export function topUp(counts: Vector, shares: Vector, among: Indices, size: number): number[] {
  const positions = Array.from(among);
  const largest = positions.reduce((most, i) => Math.max(most, shares[i]!), 0);
  const extraAt = (level: number): number[] =>
    positions.map((i) => {
      const weight = largest > 0 ? shares[i]! / largest : 1;
      return Math.max(0, Math.round(level * weight - counts[i]!));
    });
  const sum = (extra: number[]): number => extra.reduce((total, more) => total + more, 0);

  let low = 0;
  let high = size + positions.reduce((most, i) => Math.max(most, counts[i]!), 0);
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (sum(extraAt(middle)) < size) low = middle;
    else high = middle;
  }
  const [short, enough] = [extraAt(low), extraAt(high)];
  const repeated = (extra: number[]): number[] =>
    positions.flatMap((i, k) => Array<number>(extra[k]!).fill(i));
  const tiedForLast = repeated(enough.map((more, k) => more - short[k]!));
  return repeated(short).concat(tiedForLast).slice(0, size);
}
