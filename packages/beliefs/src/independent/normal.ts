import {
  defineBelief,
  field,
  normalPosterior,
  type OutcomeSummary,
  type Warning,
} from "@optilearn/core";
import { drawNormal, logExpectedExcess, type Random } from "@optilearn/math";
import { diagnoseNormal } from "../diagnostics/normal-model.js";
import { newcomerPrior, type PerAlternative } from "../newcomer.js";
import { quantileOf } from "../normal-marginal.js";
import { type Family, IndependentBelief } from "./independent-belief.js";
import { standardOffers } from "./standard-offers.js";

type Parameter = "mean" | "variance" | "noiseVariance";

export const normalRanges = { mean: {}, sd: { min: 0 }, noiseSd: { min: 0 } };

export const normalOptions = {
  mean: field.perAlternative().default(0).about("The prior mean."),
  sd: field.perAlternative({ min: 0 }).default(1).about("The prior's standard deviation."),
  noiseSd: field.perAlternative({ min: 0 }).default(1).about("Of an outcome about the value."),
};

export function normalFamily(
  options: PerAlternative<keyof typeof normalRanges>,
): Family<Parameter> {
  return {
    parameters: { mean: {}, variance: { min: 0 }, noiseVariance: { min: 0 } },
    newcomer(prior) {
      const { mean, sd, noiseSd } = newcomerPrior(normalRanges, options, prior);
      return { mean, variance: sd * sd, noiseVariance: noiseSd * noiseSd };
    },
  };
}

export class NormalBelief<Extra extends string = never> extends IndependentBelief<
  Parameter | Extra
> {
  observe(index: number, outcome: number): void {
    this.#update(index, outcome, 1);
  }

  observeCounts(index: number, successes: number, trials: number): void {
    this.#update(index, successes / trials, trials);
  }

  anticipateMany(index: number, count: number): void {
    this.#update(index, this.columns.mean[index]!, count);
  }

  override diagnose(seen: OutcomeSummary): Warning[] {
    return diagnoseNormal(this, seen, { isIndependent: true });
  }

  noiseVariance(index: number): number {
    return this.columns.noiseVariance[index]!;
  }

  normalParameters(index: number): { variance: number; noiseVariance: number } {
    return { variance: this.columns.variance[index]!, noiseVariance: this.noiseVariance(index) };
  }

  quantile(index: number, probability: number): number {
    const sd = Math.sqrt(this.columns.variance[index]!);
    return quantileOf({ mean: this.columns.mean[index]!, sd }, probability);
  }

  drawOutcome(index: number, random: Random): number {
    const variance = this.columns.variance[index]! + this.noiseVariance(index);
    return this.columns.mean[index]! + Math.sqrt(variance) * drawNormal(random);
  }

  logGain(index: number, threshold: number, repeats: number): number {
    const variance = this.columns.variance[index]!;
    if (variance === 0) return -Infinity;
    const shiftSd = variance / Math.sqrt(variance + this.noiseVariance(index) / repeats);
    return logExpectedExcess(-Math.abs(this.columns.mean[index]! - threshold), shiftSd);
  }

  protected drawValue(index: number, random: Random): number {
    const { mean, variance } = this.columns;
    return mean[index]! + Math.sqrt(variance[index]!) * drawNormal(random);
  }

  protected summarise(): void {
    // The mean and the variance are the parameters.
  }

  #update(index: number, average: number, count: number): void {
    const { mean, variance } = this.columns;
    if (variance[index] === 0) return;
    const noiseVariance = this.noiseVariance(index) / count;
    const weight = variance[index]! / (variance[index]! + noiseVariance);
    mean[index] = weight === 1 ? average : mean[index]! + weight * (average - mean[index]!);
    variance[index] = weight * noiseVariance;
  }
}

export const square = (x: number): number => x * x;

/**
 * Independent normal values, observed with normal noise of known size.
 *
 * It suits measurements of unrelated alternatives whose noise is roughly known. A value whose sd
 * is 0 is certain, and no outcome moves it. Every operation on one alternative is O(1).
 *
 * Powell and Ryzhov, Optimal Learning, section 4.2.
 */
export const normal = defineBelief({
  id: "normal",
  summary: "Independent normal values, with known noise.",
  options: normalOptions,
  offers: [...standardOffers, normalPosterior],
  create: (options, { perAlternative }) =>
    new NormalBelief(normalFamily(options)).start({
      mean: perAlternative("mean", options.mean),
      variance: perAlternative("sd", options.sd).map(square),
      noiseVariance: perAlternative("noiseSd", options.noiseSd).map(square),
    }),
});
