import type { Indices, Situation } from "@optilearn/core";
import { type Random, shuffle } from "@optilearn/math";
import { type Claim, claimsIn } from "./claims.js";

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Adds shares that sum to `size`, leaving out claims whose share is negative until none is. */
function topUp(claims: readonly Claim[], size: number, into: Float64Array): void {
  for (;;) {
    const top = claims.reduce((most, { logWeight }) => Math.max(most, logWeight), -Infinity);
    const weights = claims.map(({ logWeight }) => Math.exp(logWeight - top));
    const level = (size + sum(claims.map(({ strength }) => strength))) / sum(weights);
    const shares = claims.map(({ strength }, k) => level * weights[k]! - strength);
    const kept = claims.filter((_, k) => shares[k]! > 0);
    if (kept.length === 0) {
      // Strengths so great that rounding hides the batch.
      for (const { index } of claims) into[index]! += size / claims.length;
      return;
    }
    if (kept.length === claims.length) {
      const scale = size / sum(shares);
      for (const [k, { index }] of claims.entries()) into[index]! += scale * shares[k]!;
      return;
    }
    claims = kept;
  }
}

/** Gives one observation to each claim, the heaviest first, and returns how many are left. */
function serveOnce(claims: readonly Claim[], size: number, into: Float64Array): number {
  if (claims.length <= size) {
    for (const { index } of claims) into[index] = 1;
    return size - claims.length;
  }
  const cut = Float64Array.from(claims, ({ logWeight }) => logWeight).sort()[claims.length - size]!;
  const above = claims.filter(({ logWeight }) => logWeight > cut);
  const level = claims.filter(({ logWeight }) => logWeight === cut);
  for (const { index } of above) into[index] = 1;
  for (const { index } of level) into[index] = (size - above.length) / level.length;
  return 0;
}

/** Each alternative's share of a batch, before rounding. None is negative, and they sum to `size`. */
export function sharesOf(situation: Situation, size: number): Float64Array {
  const shares = new Float64Array(situation.alternatives.size);
  const claims = claimsIn(situation);
  const left = serveOnce(
    claims.filter(({ isUrgent }) => isUrgent),
    size,
    shares,
  );
  if (left === 0) return shares;
  const weighed = claims.filter(({ isUrgent, logWeight }) => !isUrgent && logWeight > -Infinity);
  if (weighed.length > 0) topUp(weighed, left, shares);
  else {
    const rest = claims.length > 0 ? claims.map(({ index }) => index) : situation.eligible;
    for (const i of rest) shares[i]! += left / rest.length;
  }
  return shares;
}

/** Rounds shares to a batch of `size` by the largest remainders, with ties drawn by lot. */
export function roundShares(
  shares: Float64Array,
  among: Indices,
  size: number,
  random: Random,
): number[] {
  const order = Array.from(among);
  const batch = order.flatMap((i) => new Array<number>(Math.floor(shares[i]!)).fill(i));
  shuffle(random, order);
  order.sort((a, b) => (shares[b]! % 1) - (shares[a]! % 1));
  return batch.concat(order.slice(0, size - batch.length)).sort((a, b) => a - b);
}
