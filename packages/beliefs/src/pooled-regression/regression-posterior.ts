import type { Features, Indices } from "@optilearn/core";
import { dot, drawNormal, type Random } from "@optilearn/math";
import type { Moments, Posterior } from "../pooled/posterior.js";
import { probabilityMoments, sigmoid } from "../regression/logit-normal.js";
import { encode } from "./encoding.js";
import type { Fit } from "./fit.js";
import type { MixedModel, Score } from "./mixed-model.js";

/** The values in one context, and in the average period. */
export class RegressionPosterior implements Posterior {
  readonly #context: readonly number[];
  readonly #scores: (Score | undefined)[] = [];
  /** What the average period adds to every score. */
  readonly #period: Score;
  #moments: Moments | undefined;

  /** `model` is the fit's, with the outcomes since. */
  constructor(
    private readonly fit: Fit,
    private readonly model: MixedModel,
    private readonly size: number,
    context: Features | undefined,
  ) {
    this.#context = encode(fit.encoding, context);
    this.#period = {
      offset: fit.periodOffset,
      loading: new Float64Array(model.shared.size),
      variance: 0,
    };
    for (const [period, share] of fit.periodShares) {
      model.addGroup(this.#period, model.layout.groupOf(0, period), [share]);
    }
  }

  get means(): Float64Array {
    return this.#summarise().means;
  }

  get variances(): Float64Array {
    return this.#summarise().variances;
  }

  noiseVariance(index: number): number {
    const { checkpoint, noiseSd, noiseRatioOf } = this.fit;
    if (!checkpoint.isBinary) return noiseSd ** 2 * noiseRatioOf({ index });
    const mean = this.means[index]!;
    return Math.max(0, mean * (1 - mean) - this.variances[index]!);
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    const shared = this.model.shared.draw(random);
    const common = Math.sqrt(this.#period.variance) * drawNormal(random);
    for (let k = 0; k < among.length; k++) {
      const { offset, loading, variance } = this.#scoreOf(among[k]!);
      const score =
        offset + dot(loading, shared) + common + Math.sqrt(variance) * drawNormal(random);
      into[among[k]!] = this.#valueAt(score);
    }
  }

  drawOutcome(index: number, value: number, random: Random): number {
    if (this.fit.checkpoint.isBinary) return random.uniform() < value ? 1 : 0;
    return value + Math.sqrt(this.noiseVariance(index)) * drawNormal(random);
  }

  #valueAt(score: number): number {
    const { checkpoint, noiseSd } = this.fit;
    return checkpoint.isBinary ? sigmoid(score) : checkpoint.origin + noiseSd * score;
  }

  /** Its variance leaves out the period's, which is common to all. */
  #scoreOf(index: number): Score {
    const known = this.#scores[index];
    if (known) return known;
    const { model } = this;
    const score = model.sharedScore(index, this.#context);
    if (model.layout.hasPeriods) {
      score.offset += this.#period.offset;
      this.#period.loading.forEach((weight, j) => (score.loading[j]! += weight));
    } else model.addGroup(score, index, this.#context);
    score.variance = Math.max(0, score.variance);
    return (this.#scores[index] = score);
  }

  #summarise(): Moments {
    if (this.#moments) return this.#moments;
    const { model, fit, size } = this;
    const [means, variances] = [new Float64Array(size), new Float64Array(size)];
    for (let i = 0; i < size; i++) {
      const score = this.#scoreOf(i);
      const [mean, variance] = [
        model.meanOf(score),
        model.varianceOf(score) + this.#period.variance,
      ];
      const moments = fit.checkpoint.isBinary
        ? probabilityMoments(mean, Math.sqrt(variance))
        : { mean: this.#valueAt(mean), variance: fit.noiseSd ** 2 * variance };
      means[i] = moments.mean;
      variances[i] = moments.variance;
    }
    return (this.#moments = { means, variances });
  }
}
