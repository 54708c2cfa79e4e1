import { gaussianShift, type Indices, maxAmong, type Situation, spread } from "@optilearn/core";
import { Envelope, logExpectedExcess } from "@optilearn/math";
import type { LogGain } from "./gain.js";

/**
 * The exact gain of every alternative takes time in the square of their number. Past the size
 * that a dense covariance may have, it is found among a shortlist of this many instead.
 */
const exactUpTo = 10_000;
const shortlistSize = 1000;

/** Those with the most expected improvement, among the eligible and among all. */
function shortlist({ belief, active, eligible }: Situation): Indices {
  const { means } = belief;
  const variances = belief.has(spread) ? belief.use(spread).variances : undefined;
  const highest = maxAmong(means, active);
  const promise = Float64Array.from(means, (mean, i) =>
    variances ? logExpectedExcess(mean - highest, Math.sqrt(variances[i]!)) : mean,
  );
  const top = (among: Indices): number[] =>
    Array.from(among)
      .sort((a, b) => promise[b]! - promise[a]! || 0)
      .slice(0, shortlistSize / 2);
  const leader = Array.from(active).find((i) => means[i] === highest)!;
  return Int32Array.from(new Set([leader, ...top(eligible), ...top(active)])).sort();
}

/** An observation moves every mean along a line, and the gain is that of their upper envelope. */
export function correlatedGain(situation: Situation): LogGain {
  const { belief, active } = situation;
  const lines = active.length > exactUpTo ? shortlist(situation) : active;
  const listed = lines === active ? undefined : new Set(lines);
  const envelope = new Envelope(belief.means, lines);
  const offer = belief.use(gaussianShift);
  return (index, repeats) => {
    if (listed?.has(index) === false) return -Infinity;
    const { direction, scale } = offer.shift(index, repeats, lines);
    return envelope.logGain(direction, scale);
  };
}
