import {
  defineBelief,
  field,
  normalGammaPosterior,
  type OutcomeSummary,
  type Warning,
} from "@optilearn/core";
import { type Random, studentQuantile } from "@optilearn/math";
import { mostlyZeros, noisePriorConflict } from "../diagnostics/noise-mismatch.js";
import { newcomerPrior } from "../newcomer.js";
import { IndependentBelief } from "./independent-belief.js";
import { drawScaledStudent, logStudentGain } from "./student-gain.js";
import { standardOffers } from "./standard-offers.js";

const parameters = { mean: {}, strength: { above: 0 }, shape: { above: 0 }, rate: { above: 0 } };

class NormalGammaBelief extends IndependentBelief<keyof typeof parameters> {
  observe(index: number, outcome: number): void {
    this.#update(index, outcome, 1, 0);
  }

  observeCounts(index: number, successes: number, trials: number): void {
    const share = successes / trials;
    this.#update(index, share, trials, share * (trials - successes));
  }

  /** Keeps the expected precision of the noise, which exists at every shape. */
  anticipateMany(index: number, count: number): void {
    const { mean, shape, rate } = this.columns;
    this.#update(index, mean[index]!, count, (count * rate[index]!) / shape[index]!);
  }

  override diagnose(seen: OutcomeSummary): Warning[] {
    return [...super.diagnose(seen), ...mostlyZeros(seen), ...noisePriorConflict(seen)];
  }

  normalGammaParameters(index: number): { strength: number; shape: number; rate: number } {
    const { strength, shape, rate } = this.columns;
    return { strength: strength[index]!, shape: shape[index]!, rate: rate[index]! };
  }

  noiseVariance(index: number): number {
    const { shape, rate } = this.columns;
    return shape[index]! > 1 ? rate[index]! / (shape[index]! - 1) : Infinity;
  }

  quantile(index: number, probability: number): number {
    const { mean, shape } = this.columns;
    return mean[index]! + this.#scale(index) * studentQuantile(probability, 2 * shape[index]!);
  }

  drawOutcome(index: number, random: Random): number {
    const { mean, strength, shape } = this.columns;
    const scale = this.#scale(index) * Math.sqrt(strength[index]! + 1);
    return mean[index]! + drawScaledStudent(random, scale, 2 * shape[index]!);
  }

  logGain(index: number, threshold: number, repeats: number): number {
    const { mean, strength, shape } = this.columns;
    const scale = this.#scale(index) / Math.sqrt(1 + strength[index]! / repeats);
    return logStudentGain(Math.abs(mean[index]! - threshold), scale, 2 * shape[index]!);
  }

  protected drawValue(index: number, random: Random): number {
    const { mean, shape } = this.columns;
    return mean[index]! + drawScaledStudent(random, this.#scale(index), 2 * shape[index]!);
  }

  protected summarise(index: number): void {
    this.columns.variance[index] = this.noiseVariance(index) / this.columns.strength[index]!;
  }

  /** Of the value's Student distribution. */
  #scale(index: number): number {
    const { strength, shape, rate } = this.columns;
    return Math.sqrt(rate[index]! / (shape[index]! * strength[index]!));
  }

  #update(index: number, average: number, count: number, squaredDeviations: number): void {
    const { mean, strength, shape, rate } = this.columns;
    const surprise = average - mean[index]!;
    const weight = count / (strength[index]! + count);
    rate[index]! += (squaredDeviations + strength[index]! * weight * surprise * surprise) / 2;
    mean[index]! += weight * surprise;
    strength[index]! += count;
    shape[index]! += count / 2;
    this.summarise(index);
  }
}

/**
 * Independent normal values whose noise is unknown, and is learnt for each alternative.
 *
 * It suits measurements with a rough prior and noise that may differ between alternatives. Each
 * value is a Student t: its variance is infinite at a shape of 1 or less, and its gain at ½ or less.
 *
 * Powell and Ryzhov, Optimal Learning, section 4.10.
 */
export const normalGamma = defineBelief({
  id: "normal-gamma",
  summary: "Independent normal values, with unknown noise.",
  options: {
    mean: field.perAlternative().default(0).about("The prior mean."),
    strength: field
      .perAlternative(parameters.strength)
      .default(1)
      .about("How many observations the prior mean is worth."),
    shape: field
      .perAlternative(parameters.shape)
      .default(2)
      .about("Of the gamma prior on the noise's precision."),
    rate: field
      .perAlternative(parameters.rate)
      .default(1)
      .about("Of that prior. The noise variance is about rate / shape."),
  },
  offers: [...standardOffers, normalGammaPosterior],
  create: (options, { perAlternative }) =>
    new NormalGammaBelief({
      parameters,
      newcomer: (prior) => newcomerPrior(parameters, options, prior),
    }).start({
      mean: perAlternative("mean", options.mean),
      strength: perAlternative("strength", options.strength),
      shape: perAlternative("shape", options.shape),
      rate: perAlternative("rate", options.rate),
    }),
});
