import { gaussianShift, type Indices, maxAmong, type Situation, spread } from "@optilearn/core";
import { Envelope, logExpectedExcess, type Vector } from "@optilearn/math";
import type { GainObjective, LogGain } from "./objective.js";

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
function highestMeanGain(situation: Situation): LogGain {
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

/** An absolute value is the higher of a line and its mirror image, so the lines are doubled. */
function largestAbsoluteGain({ belief, active }: Situation): LogGain {
  const mirrored = (values: Vector): Float64Array =>
    new Float64Array(2 * active.length).map((_, k) => (k % 2 ? -1 : 1) * values[active[k >> 1]!]!);
  const intercepts = mirrored(belief.means);
  const envelope = new Envelope(intercepts, Int32Array.from(intercepts.keys()));
  const offer = belief.use(gaussianShift);
  return (index, repeats) => {
    const { direction, scale } = offer.shift(index, repeats, active);
    return envelope.logGain(mirrored(direction), scale);
  };
}

function squaredErrorGain({ belief, active }: Situation): LogGain {
  const offer = belief.use(gaussianShift);
  return (index, repeats) => {
    const { direction, scale } = offer.shift(index, repeats, active);
    let sum = 0;
    for (let k = 0; k < active.length; k++) sum += (scale * direction[active[k]!]!) ** 2;
    return Math.log(sum);
  };
}

/** The gain when an observation moves all means by multiples of one normal variable. */
export function correlatedGain(situation: Situation, objective: GainObjective): LogGain {
  if (objective === "squared-error") return squaredErrorGain(situation);
  if (objective === "largest-absolute") return largestAbsoluteGain(situation);
  return highestMeanGain(situation);
}
