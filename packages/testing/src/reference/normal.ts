import * as core from "@optilearn/core";
import { drawNormal, logNormalGain, normalQuantile, type Random } from "@optilearn/math";
import { offerOptions, SeparateBelief, withholding } from "./separate-belief.js";

const priorMean = 0.5;
const noiseVariance = 0.25;

class ReferenceNormal extends SeparateBelief {
  protected meanOf(index: number): number {
    const { count, average } = this.tallies[index]!;
    return (priorMean + (count * average) / noiseVariance) * this.varianceOf(index);
  }

  protected varianceOf(index: number): number {
    return 1 / (1 + this.tallies[index]!.count / noiseVariance);
  }

  noiseVariance(): number {
    return noiseVariance;
  }

  normalParameters(index: number): { variance: number; noiseVariance: number } {
    return { variance: this.varianceOf(index), noiseVariance };
  }

  quantile(index: number, probability: number): number {
    return this.meanOf(index) + Math.sqrt(this.varianceOf(index)) * normalQuantile(probability);
  }

  drawOutcome(index: number, random: Random): number {
    const sd = Math.sqrt(this.varianceOf(index) + noiseVariance);
    return this.meanOf(index) + sd * drawNormal(random);
  }

  shift(index: number, repeats: number): core.Shift {
    const variance = this.varianceOf(index);
    const direction = this.tallies.map((_, other) => (other === index ? 1 : 0));
    return { direction, scale: variance / Math.sqrt(variance + noiseVariance / repeats) };
  }

  logGain(index: number, threshold: number, repeats: number): number {
    const { scale } = this.shift(index, repeats);
    return Math.log(scale) + logNormalGain(-Math.abs(this.meanOf(index) - threshold) / scale);
  }
}

const offers = [
  core.spread,
  core.noise,
  core.quantiles,
  core.truthDraws,
  core.outcomeDraws,
  core.exactGain,
  core.gaussianShift,
  core.plugInValues,
  core.normalPosterior,
  core.growth,
  core.relocation,
] as const;

export const referenceNormal = core.defineBelief({
  id: "reference-normal",
  summary: "Independent normal values with known noise.",
  options: offerOptions,
  offers,
  withholds: withholding(offers),
  create: (_, { alternatives }) => new ReferenceNormal(alternatives.size),
});
