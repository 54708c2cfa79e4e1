import { logExpectedExcess } from "@optilearn/math";

export interface Dynamics {
  readonly decay: number;
  readonly driftVariance: number;
  readonly noiseVariance: number;
}

/** A run of Kalman steps. Two runs join into one, so r steps take log r joins. */
interface Run {
  /** How much of the starting variance reaches the end: unobserved, observed, and the difference. */
  readonly persistence: number;
  readonly carried: number;
  readonly absorbed: number;
  /** The precision of the outcomes about the starting value. */
  readonly information: number;
  /** From a known start: the variance left at the end, and that of the final mean. */
  readonly left: number;
  readonly learnt: number;
}

function varianceOfFinalMean(run: Run, variance: number): number {
  const signal = run.information * variance;
  return run.learnt + variance * ((run.absorbed + run.persistence * signal) / (1 + signal));
}

function join(first: Run, second: Run): Run {
  const signal = first.left * second.information;
  const kept = 1 / (1 + signal);
  const carried = first.carried * second.carried;
  return {
    persistence: first.persistence * second.persistence,
    carried: carried * kept * kept,
    absorbed:
      first.absorbed * second.persistence +
      first.carried * second.absorbed +
      carried * signal * kept * (1 + kept),
    information: first.information + first.carried * second.information * kept,
    left: second.left + second.carried * first.left * kept,
    learnt: second.persistence * first.learnt + varianceOfFinalMean(second, first.left),
  };
}

function repeated(step: Run, repeats: number): Run {
  if (repeats <= 1) return step;
  const half = repeated(step, Math.floor(repeats / 2));
  const even = join(half, half);
  return repeats % 2 === 1 ? join(even, step) : even;
}

// Noise this far below the other variances is no noise, and keeps the information finite.
const NEGLIGIBLE = 1e-30;
// Growing values are followed until they have grown e to this power.
const LOG_GROWTH_LIMIT = 50;

/** The log gain of the choice made after `repeats` steps, in which the rival decays alike. */
export function logTransientGain(
  distance: number,
  variance: number,
  { decay, driftVariance, noiseVariance }: Dynamics,
  repeats: number,
): number {
  if (decay === 0 || variance + driftVariance === 0) return -Infinity;
  const logDecay = Math.log(decay);
  const steps = decay > 1 ? Math.min(repeats, Math.ceil(LOG_GROWTH_LIMIT / logDecay)) : repeats;
  const step = {
    persistence: decay * decay,
    carried: decay * decay,
    absorbed: 0,
    information: 1 / Math.max(noiseVariance, NEGLIGIBLE * (variance + driftVariance)),
    left: driftVariance,
    learnt: 0,
  };
  const run = repeated(step, steps);
  if (driftVariance === 0) {
    // The decay is then a common factor, which may underflow unless it is kept as a log.
    const shiftSd = variance / Math.sqrt(variance + 1 / run.information);
    return steps * logDecay + logExpectedExcess(-distance, shiftSd);
  }
  const shiftSd = Math.sqrt(varianceOfFinalMean(run, variance));
  return shiftSd === 0 ? -Infinity : logExpectedExcess(-distance * decay ** steps, shiftSd);
}
