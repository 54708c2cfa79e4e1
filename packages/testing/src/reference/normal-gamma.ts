import * as core from "@optilearn/core";
import { drawStudentT, type Random, studentQuantile } from "@optilearn/math";
import { offerOptions, SeparateBelief, withholding } from "./separate-belief.js";

const prior = { mean: 0.5, shape: 3, rate: 0.5 };

class ReferenceNormalGamma extends SeparateBelief {
  normalGammaParameters(index: number): { strength: number; shape: number; rate: number } {
    const { count, average, squares } = this.tallies[index]!;
    const strength = 1 + count;
    const scatter = squares + (count / strength) * (average - prior.mean) ** 2;
    return { strength, shape: prior.shape + count / 2, rate: prior.rate + scatter / 2 };
  }

  protected meanOf(index: number): number {
    const { count, average } = this.tallies[index]!;
    return (prior.mean + count * average) / (1 + count);
  }

  protected varianceOf(index: number): number {
    return this.noiseVariance(index) / (1 + this.tallies[index]!.count);
  }

  noiseVariance(index: number): number {
    const { shape, rate } = this.normalGammaParameters(index);
    return rate / (shape - 1);
  }

  quantile(index: number, probability: number): number {
    const { strength, shape, rate } = this.normalGammaParameters(index);
    const scale = Math.sqrt(rate / shape / strength);
    return this.meanOf(index) + scale * studentQuantile(probability, 2 * shape);
  }

  drawOutcome(index: number, random: Random): number {
    const { strength, shape, rate } = this.normalGammaParameters(index);
    const scale = Math.sqrt((rate / shape) * (1 + 1 / strength));
    return this.meanOf(index) + scale * drawStudentT(random, 2 * shape);
  }
}

const offers = [
  core.normalGammaPosterior,
  core.spread,
  core.noise,
  core.quantiles,
  core.truthDraws,
  core.outcomeDraws,
  core.growth,
] as const;

export const referenceNormalGamma = core.defineBelief({
  id: "reference-normal-gamma",
  summary: "Independent normal values with unknown noise.",
  options: offerOptions,
  offers,
  withholds: withholding(offers),
  create: (_, { alternatives }) => new ReferenceNormalGamma(alternatives.size),
});
