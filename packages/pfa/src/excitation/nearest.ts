import { type Indices, leadersAmong } from "@optilearn/core";
import { normalCdf, type Vector } from "@optilearn/math";

/** The positions that tie for the least distance from a target, which has a coordinate per axis. */
export function nearestTo(target: Vector, axes: readonly Vector[], among: Indices): number[] {
  const closeness = new Float64Array(axes[0]!.length);
  for (const [d, axis] of axes.entries()) {
    for (const i of among) closeness[i]! -= (axis[i]! - target[d]!) ** 2;
  }
  return leadersAmong(closeness, among);
}

/** P(low < noise < high), from the nearer tail, where small probabilities keep their digits. */
function chanceBetween(low: number, high: number, sd: number): number {
  if (sd === 0) return (Math.sign(high) - Math.sign(low)) / 2;
  if (low > 0) return chanceBetween(-high, -low, sd);
  return Math.max(0, normalCdf(high / sd) - normalCdf(low / sd));
}

/**
 * On one axis, the probability that each position is the nearest to a random one of the centres
 * plus normal noise. Each place owns the interval between the midpoints to its neighbours.
 */
export function chancesOfNearest(
  centres: Indices,
  sd: number,
  axis: Vector,
  among: Indices,
): Float64Array {
  const sharers = new Map<number, number[]>();
  for (const i of among) {
    if (sharers.has(axis[i]!)) sharers.get(axis[i]!)!.push(i);
    else sharers.set(axis[i]!, [i]);
  }
  const places = Float64Array.from(sharers.keys()).sort();
  const chances = new Float64Array(axis.length);
  for (const [k, place] of places.entries()) {
    const low = ((places[k - 1] ?? -Infinity) + place) / 2;
    const high = ((places[k + 1] ?? Infinity) + place) / 2;
    let total = 0;
    for (const i of centres) total += chanceBetween(low - axis[i]!, high - axis[i]!, sd);
    const here = sharers.get(place)!;
    for (const i of here) chances[i] = total / centres.length / here.length;
  }
  return chances;
}
