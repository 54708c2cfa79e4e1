import { drawGamma, gammaQuantile, type Random } from "@optilearn/math";
import { newcomerPrior, type PerAlternative } from "../newcomer.js";
import { type Family, IndependentBelief } from "./independent-belief.js";

export const gammaRanges = { shape: { above: 0 }, rate: { above: 0 } };
type Parameter = keyof typeof gammaRanges;

export function gammaFamily(options: PerAlternative<Parameter>): Family<Parameter> {
  return {
    parameters: gammaRanges,
    newcomer: (prior) => newcomerPrior(gammaRanges, options, prior),
  };
}

/** Gamma beliefs about the rates of Poisson processes, whether events or time are held fixed. */
export abstract class GammaRateBelief extends IndependentBelief<Parameter> {
  quantile(index: number, probability: number): number {
    return gammaQuantile(probability, this.columns.shape[index]!) / this.columns.rate[index]!;
  }

  protected record(index: number, events: number, time: number): void {
    this.columns.shape[index]! += events;
    this.columns.rate[index]! += time;
    this.summarise(index);
  }

  protected drawValue(index: number, random: Random): number {
    return drawGamma(random, this.columns.shape[index]!) / this.columns.rate[index]!;
  }

  protected summarise(index: number): void {
    const { shape, rate, mean, variance } = this.columns;
    mean[index] = shape[index]! / rate[index]!;
    variance[index] = mean[index] / rate[index]!;
  }
}
