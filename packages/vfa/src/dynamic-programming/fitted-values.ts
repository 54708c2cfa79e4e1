import {
  createRandom,
  drawNormal,
  leastSquares,
  normalQuantile,
  type Random,
} from "@optilearn/math";
import { beliefFeatures, fittedValue, type Moments, plainValue } from "./belief-features.js";

/** Equally likely points with the mean and variance of a standard normal. */
function normalPoints(count: number): number[] {
  const points = Array.from({ length: count }, (_, k) => normalQuantile((k + 0.5) / count));
  const sd = Math.sqrt(points.reduce((sum, z) => sum + z * z, 0) / count);
  return points.map((z) => z / sd);
}

/** A normal belief on the unit scale, with some alternatives tried far more than others. */
function drawState(arms: number, random: Random): Moments {
  const noise = 2 * 16 ** random.uniform();
  const variances = Array.from(
    { length: arms },
    () => 1 / (1 + (30 ** random.uniform() - 1) / noise),
  );
  const means = variances.map((variance) => Math.sqrt(1.1 - variance) * drawNormal(random));
  return { means, variances, noises: variances.map(() => noise) };
}

/**
 * A linear value function for each number of remaining decisions, each fitted to backups of the
 * one before. The states come from a fixed stream, so the fits depend on the arguments alone.
 */
export class FittedValues {
  readonly #weights: number[][] = [[]];
  readonly #points = normalPoints(8);
  readonly #states: Moments[];

  constructor(
    arms: number,
    samples: number,
    private readonly isCumulative: boolean,
  ) {
    const random = createRandom("backward-adp");
    this.#states = Array.from({ length: samples }, () => drawState(arms, random));
  }

  value(state: Moments, remaining: number): number {
    while (this.#weights.length <= remaining) this.#weights.push(this.#fit(this.#weights.length));
    return fittedValue(state, remaining, this.isCumulative, this.#weights[remaining]!);
  }

  #fit(remaining: number): number[] {
    const rows = this.#states.map((state) => beliefFeatures(state, remaining));
    const premiums = this.#states.map(
      (state) =>
        Math.max(...state.means.map((_, arm) => this.#qValue(state, arm, remaining))) -
        plainValue(state, remaining, this.isCumulative),
    );
    // The features are nearly collinear, and unchecked weights would feed on each other's errors.
    return leastSquares(rows, premiums, 1e-4 * rows.length);
  }

  #qValue(state: Moments, arm: number, remaining: number): number {
    const [mean, variance] = [state.means[arm]!, state.variances[arm]!];
    const shift = variance / Math.sqrt(variance + state.noises[arm]!);
    const next = { means: [...state.means], variances: [...state.variances], noises: state.noises };
    next.variances[arm] = variance - shift * shift;
    let total = 0;
    for (const z of this.#points) {
      next.means[arm] = mean + shift * z;
      total += this.value(next, remaining - 1);
    }
    return (this.isCumulative ? mean : 0) + total / this.#points.length;
  }
}
