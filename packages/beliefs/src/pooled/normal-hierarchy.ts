import type { Indices } from "@optilearn/core";
import { drawCategorical, drawNormal, type Random } from "@optilearn/math";
import { type SpreadGrid, weightsOf } from "./spread-grid.js";

/** The posterior of the common level, if the values have this variance about it. */
interface Level {
  readonly between: number;
  readonly mean: number;
  readonly variance: number;
}

/**
 * Values that are normal about a common level, each estimated with a known variance. The level has
 * a flat prior, and their spread about it is averaged over a grid.
 *
 * Gelman and others, Bayesian Data Analysis, section 5.4.
 */
export class NormalHierarchy {
  readonly weights: readonly number[];
  readonly #levels: Level[] = [];

  /** An alternative with no estimate has an infinite variance. At least one has an estimate. */
  constructor(
    private readonly estimates: Float64Array,
    private readonly variances: Float64Array,
    { sds, logPriors }: SpreadGrid,
  ) {
    const logWeights = sds.map((sd, g) => {
      const between = sd * sd;
      let [precision, sum, squares, product, logs] = [0, 0, 0, 1, 0];
      for (let i = 0; i < estimates.length; i++) {
        const weight = 1 / (variances[i]! + between);
        if (weight === 0) continue;
        precision += weight;
        sum += weight * estimates[i]!;
        squares += weight * estimates[i]! ** 2;
        product *= weight;
        if (product > 1e100 || product < 1e-100) [logs, product] = [logs + Math.log(product), 1];
      }
      const mean = sum / precision;
      this.#levels.push({ between, mean, variance: 1 / precision });
      return logPriors[g]! + (logs + Math.log(product / precision) - (squares - sum * mean)) / 2;
    });
    this.weights = weightsOf(logWeights);
  }

  /** A value's mean, if the spread is the grid's gth. */
  meanAt(g: number, index: number): number {
    const estimate = this.estimates[index]!;
    return estimate + this.#shrinkage(g, index) * (this.#levels[g]!.mean - estimate);
  }

  varianceAt(g: number, index: number): number {
    const { between, variance } = this.#levels[g]!;
    const shrinkage = this.#shrinkage(g, index);
    return shrinkage * (between + shrinkage * variance);
  }

  /**
   * Draws the values, with their deviations from their means multiplied by `widening`, less `tilt`
   * times their variances under the spread that was drawn.
   */
  draw(random: Random, into: Float64Array, among: Indices, widening: number, tilt = 0): void {
    const g = drawCategorical(random, this.weights);
    const { between, mean, variance } = this.#levels[g]!;
    const common = Math.sqrt(variance) * drawNormal(random);
    for (let k = 0; k < among.length; k++) {
      const i = among[k]!;
      const estimate = this.estimates[i]!;
      const shrinkage = this.#shrinkage(g, i);
      const deviation = shrinkage * common + Math.sqrt(shrinkage * between) * drawNormal(random);
      const lowering = tilt * (between + shrinkage * variance);
      into[i] = estimate + shrinkage * (mean - estimate - lowering) + widening * deviation;
    }
  }

  #shrinkage(g: number, index: number): number {
    return 1 / (1 + this.#levels[g]!.between / this.variances[index]!);
  }
}
