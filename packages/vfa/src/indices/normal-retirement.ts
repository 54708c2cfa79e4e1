import { cubicAt } from "./cubic.js";
import type { Horizon } from "./horizon.js";
import { type Moves, normalMoves, studentMoves } from "./mean-moves.js";

/** The advantage of playing on, at leads of `low`, `low + spacing`, … over the retirement pay. */
interface Curve {
  readonly low: number;
  readonly spacing: number;
  readonly advantages: Float64Array;
  /** Above the grid the player never retires, and the advantage is this times the lead. */
  readonly weight: number;
}

const mostPoints = 400;

/**
 * How far the index of a normal arm exceeds its mean, in units of the noise's standard deviation.
 * The mean is as precise as `strength` observations. `shape` is infinite if the noise is known,
 * and otherwise above 1/2, with √(rate/shape) as the unit.
 *
 * Only the mean's lead over the pay matters, so one backward induction serves for every pay.
 */
export function normalBonus(
  strength: number,
  shape: number,
  horizon: Horizon,
  stages: readonly number[],
): number {
  const last = stages.length - 1;
  const weight = horizon.weightAfter(stages[last]!);
  let next: Curve = { low: 0, spacing: 1, advantages: new Float64Array(0), weight };
  for (let stage = last - 1; ; stage--) {
    const elapsed = stages[stage]!;
    const pulls = stages[stage + 1]! - elapsed;
    const count = strength + elapsed;
    const sdOver = (more: number): number => Math.sqrt(more / count / (count + more));
    const sd = sdOver(pulls);
    // The kink at retirement averages out over later stages, but the first few must resolve it.
    const step = Math.min(0.6, (shape === Infinity ? 0.002 : 0.01) + 0.04 * stage);
    const moves =
      shape === Infinity
        ? normalMoves(sd, step)
        : studentMoves(sd, shape + elapsed / 2, pulls, step);
    const weight = horizon.weightAfter(elapsed);
    const advantageAt = (lead: number): number =>
      (weight - next.weight) * lead + expectation(next, moves, lead);

    let bound = sd;
    while (advantageAt(-bound) > 0) bound *= 1.5;
    if (stage === 0) return -rootAbove(-bound, advantageAt);

    const range = bound + 4 * sdOver(horizon.span);
    const spacing = Math.max(sd * (stage < 8 ? 0.25 : 0.7), range / mostPoints);
    const low = -bound - spacing;
    const advantages = new Float64Array(Math.ceil(range / spacing) + 4);
    for (let j = 0; j < advantages.length; j++) advantages[j] = advantageAt(low + j * spacing);
    next = { low, spacing, advantages, weight };
  }
}

/** The advantage is smooth where the value is not, so it is interpolated before the choice. */
function expectation(curve: Curve, { weights, keeps, shifts }: Moves, lead: number): number {
  const { low, advantages, weight } = curve;
  const density = 1 / curve.spacing;
  const top = advantages.length - 2;
  let sum = 0;
  for (let j = 0; j < weights.length; j++) {
    const moved = keeps[j]! * lead + shifts[j]!;
    const position = (moved - low) * density;
    let advantage = 0;
    if (position >= top) advantage = weight * moved;
    else if (position >= 1) {
      const k = position | 0;
      advantage = cubicAt(advantages, k - 1, position - k);
    }
    if (advantage > 0) sum += weights[j]! * advantage;
  }
  return sum;
}

function rootAbove(start: number, increasing: (x: number) => number): number {
  let [low, high] = [start, 0];
  for (let round = 0; round < 36; round++) {
    const middle = (low + high) / 2;
    if (increasing(middle) > 0) high = middle;
    else low = middle;
  }
  return high;
}
