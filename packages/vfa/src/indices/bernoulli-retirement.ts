import type { Horizon } from "./horizon.js";

/** One stage's states, at `first`, `first + stride`, … successes. */
interface Layer {
  readonly first: number;
  readonly stride: number;
  /** The advantage of playing on over retiring, and the weight of the pulls that earn it. */
  readonly advantages: number[];
  readonly durations: number[];
}

/**
 * How far the index of a Beta(alpha, beta) arm exceeds its mean.
 *
 * The advantage of playing is convex in the retirement pay, and its slope is minus the weight of
 * the pulls made. So Newton's method converges from any guess.
 */
export function bernoulliBonus(
  alpha: number,
  beta: number,
  horizon: Horizon,
  stages: readonly number[],
  guess = 0,
): number {
  const weights = stages.map((elapsed) => horizon.weightAfter(elapsed));
  let bonus = guess;
  for (let round = 0; round < 60; round++) {
    const root = induct(alpha, beta, bonus, stages, weights, horizon.span);
    const step = root.advantages[0]! / root.durations[0]!;
    bonus += step;
    if (!(Math.abs(step) > 1e-3 * bonus)) break;
  }
  return bonus;
}

/**
 * Backward induction over the states from which the mean might yet cross the pay. From any other,
 * the player retires at once or never. The successes in a stage fall on three states, with the
 * right mean and variance, which for a single pull is exact.
 */
function induct(
  alpha: number,
  beta: number,
  bonus: number,
  stages: readonly number[],
  weights: readonly number[],
  span: number,
): Layer {
  const count = alpha + beta;
  const [p, q] = [alpha / count, beta / count];
  const noise = Math.max(0, (p + bonus) * (q - bonus));
  const lead = (successes: number, pulls: number): number =>
    (successes * q - (pulls - successes) * p) / (count + pulls) - bonus;
  const bandAt = (pulls: number): [number, number] => {
    const level = pulls * p + bonus * (count + pulls);
    const reach = 4 * Math.sqrt(noise / (1 / (count + pulls) + 1 / span)) + 5;
    const within = (successes: number): number => Math.max(0, Math.min(pulls, successes));
    return [within(Math.floor(level - reach)), within(Math.ceil(level + reach))];
  };
  const varianceOf = (size: number, successes: number, pulls: number): number => {
    const total = count + pulls;
    const spread = ((alpha + successes) / total) * ((beta + (pulls - successes)) / total);
    return (spread * size * (total + size)) / (total + 1);
  };
  const strideAfter = (stage: number): number => {
    const pulls = stages[stage]!;
    const size = stages[stage + 1]! - pulls;
    const variance = (noise * size * (count + pulls + size)) / (count + pulls + 1);
    return Math.max(1, Math.ceil(Math.sqrt(variance / 0.6)));
  };

  const last = stages.length - 1;
  let next: Layer = { first: 0, stride: strideAfter(last - 1), advantages: [], durations: [] };
  for (let stage = last - 1; stage >= 0; stage--) {
    const pulls = stages[stage]!;
    const size = stages[stage + 1]! - pulls;
    const later = weights[stage + 1]!;
    const now = weights[stage]! - later;
    const [bottom, high] = bandAt(pulls);
    const stride = stage === 0 ? 1 : strideAfter(stage - 1);
    // The point of retirement moves little in one stage, and the states below it are worth 0.
    const retired = next.advantages.findIndex((advantage) => advantage > 0);
    const edge = next.first + (retired - 3) * next.stride - size * (p + bonus);
    const low = retired < 0 ? bottom : Math.min(high, Math.max(bottom, Math.floor(edge)));
    // Where failures are the rare outcome, the state with the fewest must lie on the grid.
    const first = p + bonus > 0.5 ? low + ((high - low) % stride) : low;
    const layer: Layer = { first, stride, advantages: [], durations: [] };

    for (let successes = first; successes <= high; successes += stride) {
      const expected = (size * (alpha + successes)) / (count + pulls);
      const start = (successes - next.first) / next.stride;
      const position = start + expected / next.stride;
      const centre =
        next.stride === 1
          ? start + Math.max(1, Math.min(size - 1, Math.round(expected)))
          : Math.round(position);
      const offset = position - centre;
      const variance = varianceOf(size, successes, pulls) / (next.stride * next.stride);
      const moment = Math.min(1, variance + offset * offset);
      let advantage = now * lead(successes, pulls);
      let duration = now;
      for (let move = -1; move <= (size === 1 ? 0 : 1); move++) {
        const j = centre + move;
        const isHeld = j >= 0 && j < next.advantages.length;
        const gain = isHeld
          ? next.advantages[j]!
          : later * lead(next.first + j * next.stride, pulls + size);
        if (gain <= 0) continue;
        let chance = move === 0 ? 1 - moment : (moment + move * offset) / 2;
        if (size === 1) chance = move === 0 ? expected : 1 - expected;
        advantage += chance * gain;
        duration += chance * (isHeld ? next.durations[j]! : later);
      }
      layer.advantages.push(advantage);
      layer.durations.push(duration);
    }
    next = layer;
  }
  return next;
}
