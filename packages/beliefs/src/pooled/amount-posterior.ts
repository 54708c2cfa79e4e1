import type { Indices } from "@optilearn/core";
import { drawNormal, type Random } from "@optilearn/math";
import { NormalHierarchy } from "./normal-hierarchy.js";
import { ownNoise } from "./own-noise.js";
import type { Moments, Posterior } from "./posterior.js";
import type { RatePosterior } from "./rate-posterior.js";
import type { Samples } from "./samples.js";
import { allowingEquals, mixtureMoments, spreadGrid } from "./spread-grid.js";

/** Of the sd of the logarithm of the mean amount. */
const grid = allowingEquals(spreadGrid(0.01, 0.2, 1.2, 8), 0.1);

/** An amount's variance over its squared mean starts at 1, with the weight of this many amounts. */
const priorDegrees = 4;

/**
 * The chance of an amount times its mean size. A size is estimated by the plain average, which is
 * right in the end whatever the tail, and it is pooled with the others on a logarithmic scale.
 */
export class AmountPosterior implements Posterior {
  /** Each alternative's amounts' variance over their squared mean. */
  readonly #variations: Float64Array;
  readonly #logSizes: NormalHierarchy;
  readonly #unit: number;
  readonly #drawn: Float64Array;
  #moments: (Moments & { sizes: Moments }) | undefined;

  constructor(
    { nonzeros, amounts, scatters, size }: Samples,
    private readonly rates: RatePosterior,
  ) {
    const relativeScatter = (i: number): number => scatters[i]! / amounts[i]! / amounts[i]!;
    let [scatter, degrees, largest] = [priorDegrees, priorDegrees, 0];
    for (let i = 0; i < size; i++) {
      if (nonzeros[i] === 0) continue;
      scatter += relativeScatter(i);
      degrees += nonzeros[i]! - 1;
      largest = Math.max(largest, amounts[i]!);
    }
    this.#unit = largest || 1;
    this.#variations = new Float64Array(size).fill(scatter / degrees);
    const estimates = new Float64Array(size);
    const variances = new Float64Array(size).fill(largest > 0 ? Infinity : 1);
    for (let i = 0; i < size; i++) {
      if (nonzeros[i] === 0) continue;
      this.#variations[i] = ownNoise(scatter / degrees, relativeScatter(i), nonzeros[i]! - 1);
      variances[i] = Math.log1p(this.#variations[i]! / nonzeros[i]!);
      // The logarithm of an average of few is too low by this much.
      estimates[i] = Math.log(amounts[i]!) - Math.log(this.#unit) + variances[i]! / 2;
    }
    this.#logSizes = new NormalHierarchy(estimates, variances, grid);
    this.#drawn = new Float64Array(size);
  }

  get means(): Float64Array {
    return this.#summarise().means;
  }

  get variances(): Float64Array {
    return this.#summarise().variances;
  }

  noiseVariance(index: number): number {
    const { means, variances } = this.#summarise().sizes;
    const square = this.#unit ** 2 * (means[index]! ** 2 + variances[index]!);
    return (
      square *
      (this.rates.noiseVariance(index) + this.rates.means[index]! * this.#variations[index]!)
    );
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    this.rates.drawTruth(random, into, among);
    // Centred so that doubt alone raises no mean, or the least known would be recommended.
    this.#logSizes.draw(random, this.#drawn, among, 1, 1 / 2);
    for (let k = 0; k < among.length; k++)
      into[among[k]!]! *= this.#unit * Math.exp(this.#drawn[among[k]!]!);
  }

  drawOutcome(index: number, value: number, random: Random): number {
    const rate = this.rates.means[index]!;
    if (random.uniform() >= rate) return 0;
    const variance = Math.log1p(this.#variations[index]!);
    return (value / rate) * Math.exp(Math.sqrt(variance) * drawNormal(random) - variance / 2);
  }

  #summarise(): Moments & { sizes: Moments } {
    if (this.#moments) return this.#moments;
    const logSizes = this.#logSizes;
    const sizes = mixtureMoments(
      logSizes.weights,
      this.#drawn.length,
      (g, i) => Math.exp(logSizes.meanAt(g, i)),
      (g, i, mean) => mean * mean * Math.expm1(logSizes.varianceAt(g, i)),
    );
    const { means: rates, variances: doubts } = this.rates;
    const unit = this.#unit;
    const means = rates.map((rate, i) => unit * rate * sizes.means[i]!);
    const variances = rates.map(
      (rate, i) =>
        unit ** 2 *
        ((rate * rate + doubts[i]!) * sizes.variances[i]! + doubts[i]! * sizes.means[i]! ** 2),
    );
    return (this.#moments = { means, variances, sizes });
  }
}
