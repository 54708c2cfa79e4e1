import { bernoulliBonus } from "./bernoulli-retirement.js";
import type { Bonuses } from "./bonuses.js";
import { type Horizon, stagesOf, withoutGaps } from "./horizon.js";
import { LogGrid } from "./log-grid.js";
import { normalBonus } from "./normal-retirement.js";

export interface Fineness {
  /** The resolution of the stages, for normal arms with known and with unknown noise. */
  readonly normal: number;
  readonly normalGamma: number;
  /**
   * Bernoulli arms, by rising alpha + beta. Few observations give the index kinks, so a tier with
   * no `spacing` between nodes solves each state by itself.
   */
  readonly beta: readonly { upTo: number; resolution: number; spacing?: number }[];
}

const solvedKept = 4096;

/**
 * The solutions of the retirement problem for one horizon. Each is stored as a multiple of the
 * mean's next move, which levels off at both ends of every axis.
 */
export class BonusTable implements Bonuses {
  readonly #solved = new Map<string, number>();
  readonly #tiers: readonly { upTo: number; bonus: Bonuses["beta"] }[];
  readonly #normal: LogGrid;
  readonly #normalGamma: LogGrid;

  constructor(
    private readonly horizon: Horizon,
    fineness: Fineness,
  ) {
    const normalRatio = (strength: number, shape: number, resolution: number): number =>
      withoutGaps(horizon, resolution, (stages) => normalBonus(strength, shape, horizon, stages)) /
      nextMove(strength);
    const settled = 1e6 * horizon.span;
    this.#tiers = fineness.beta.map(({ upTo, resolution, spacing }) => ({
      upTo,
      bonus: spacing
        ? this.#interpolated(resolution, spacing)
        : (alpha, beta) => this.#recall(alpha, beta, resolution),
    }));
    this.#normal = new LogGrid(
      (strength) => normalRatio(strength, Infinity, fineness.normal),
      0.35,
      1e-8,
      settled,
    );
    this.#normalGamma = new LogGrid(
      (strength, excess) =>
        normalRatio(strength, 0.5 + Math.min(excess, 1e6), fineness.normalGamma) / tailOf(excess),
      0.4,
      1e-6,
      settled,
    );
  }

  beta(alpha: number, beta: number): number {
    const count = alpha + beta;
    const bonus = this.#tiers.find(({ upTo }) => count <= upTo)!.bonus(alpha, beta);
    return Math.max(0, Math.min(bonus, beta / count));
  }

  normal(variance: number, noiseVariance: number): number {
    if (variance === 0 || variance === Infinity) return variance;
    const strength = noiseVariance / variance;
    return this.#normal.along(strength) * Math.sqrt(variance / (strength + 1));
  }

  normalGamma(strength: number, shape: number, rate: number): number {
    // The next outcome then has no mean, and no pay makes retiring worthwhile.
    if (shape <= 0.5) return Infinity;
    const excess = shape - 0.5;
    const unit = Math.sqrt(rate) / Math.sqrt(shape);
    return this.#normalGamma.at(strength, excess) * tailOf(excess) * nextMove(strength) * unit;
  }

  #interpolated(resolution: number, spacing: number): Bonuses["beta"] {
    const ratio = (alpha: number, beta: number): number =>
      this.#solve(alpha, beta, resolution) / betaVariance(alpha, beta);
    const grid = new LogGrid(ratio, spacing, 1e-6, 1e18);
    return (alpha, beta) => grid.at(alpha, beta) * betaVariance(alpha, beta);
  }

  #recall(alpha: number, beta: number, resolution: number): number {
    const key = `${alpha} ${beta}`;
    let bonus = this.#solved.get(key);
    if (bonus === undefined) {
      if (this.#solved.size === solvedKept) this.#solved.clear();
      this.#solved.set(key, (bonus = this.#solve(alpha, beta, resolution)));
    }
    return bonus;
  }

  #solve(alpha: number, beta: number, resolution: number): number {
    const { horizon } = this;
    const rough = bernoulliBonus(alpha, beta, horizon, stagesOf(horizon, 4));
    return withoutGaps(horizon, resolution, (stages, guess = rough) =>
      bernoulliBonus(alpha, beta, horizon, stages, guess),
    );
  }
}

export function betaVariance(alpha: number, beta: number): number {
  const count = alpha + beta;
  return ((alpha / count) * (beta / count)) / (count + 1);
}

function nextMove(strength: number): number {
  return 1 / (Math.sqrt(strength) * Math.sqrt(strength + 1));
}

/** Grows as a Student variable's mean size does, as the shape's excess over 1/2 vanishes. */
function tailOf(excess: number): number {
  return 1 + 1 / excess;
}
