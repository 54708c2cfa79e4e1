import { type OutcomeSummary, type Warning } from "@optilearn/core";
import { drawNormal, type Random, studentQuantile } from "@optilearn/math";
import { mostlyZeros } from "../diagnostics/noise-mismatch.js";
import { type Family, IndependentBelief } from "./independent-belief.js";
import { drawScaledStudent, logStudentGain } from "./student-gain.js";

/**
 * The mean is `origin`, the first outcome, plus `offset`, so that a large common part costs no
 * digits. The outcomes' weights sum to 1, and `scatter` is their weighted squared deviation.
 */
export const sampleParameters = {
  count: { min: 0 },
  origin: {},
  offset: {},
  scatter: { min: 0 },
  squaredWeights: { above: 0 },
  low: {},
  high: {},
};
type Parameter = keyof typeof sampleParameters;

interface SampleFamily extends Family<Parameter> {
  readonly stepsize: number | undefined;
}

// An unbounded value is drawn this many ranges wide, so about half its draws lead for either goal.
const UNBOUNDED_WIDTH = 1000;

/** Welford's recursion, with the Student distribution that a flat prior would give each value. */
export class SampleMeanBelief extends IndependentBelief<Parameter, SampleFamily> {
  #extremes: { low: number; high: number } | undefined;

  override load(state: unknown): void {
    super.load(state);
    this.#extremes = undefined;
  }

  observe(index: number, outcome: number): void {
    this.#widen(index, outcome, outcome);
    this.#update(index, outcome, 1, 0);
  }

  observeCounts(index: number, successes: number, trials: number): void {
    const share = successes / trials;
    this.#widen(index, Math.floor(share), Math.ceil(share));
    this.#update(index, share, trials, share * (1 - share));
  }

  anticipateMany(index: number, count: number): void {
    const { mean, scatter, squaredWeights } = this.columns;
    const centre = this.#centre(index);
    const sampleVariance = this.#isBounded(index) ? this.#sampleVariance(index) : 0;
    if (this.columns.count[index] === 0) this.#widen(index, centre, centre);
    this.#update(index, mean[index]!, count, 0);
    scatter[index] = sampleVariance * (1 - squaredWeights[index]!);
    this.summarise(index);
  }

  override diagnose(seen: OutcomeSummary): Warning[] {
    return mostlyZeros(seen);
  }

  /**
   * Outcomes that happen to be equal do not prove that there is no noise. They count as if one
   * had strayed by the range of all outcomes, a doubt that fades as more agree.
   */
  noiseVariance(index: number): number {
    if (!this.#isBounded(index)) return Infinity;
    return this.#sampleVariance(index) || this.#range() ** 2 / this.columns.count[index]!;
  }

  quantile(index: number, probability: number): number {
    const mean = this.columns.mean[index]!;
    if (probability === 0.5) return mean;
    if (!this.#isBounded(index)) return probability < 0.5 ? -Infinity : Infinity;
    return mean + this.#scale(index, 1, 0) * studentQuantile(probability, this.#degrees(index));
  }

  drawOutcome(index: number, random: Random): number {
    const deviation = this.#isBounded(index)
      ? drawScaledStudent(random, this.#scale(index, 1, 1), this.#degrees(index))
      : this.#range() * drawNormal(random);
    return this.#centre(index) + deviation;
  }

  logGain(index: number, threshold: number, repeats: number): number {
    if (!this.#isBounded(index)) return Infinity;
    const { count, mean } = this.columns;
    const { stepsize } = this.family;
    const weight =
      stepsize === undefined
        ? repeats / (count[index]! + repeats)
        : -Math.expm1(repeats * Math.log1p(-stepsize));
    const squaredWeights =
      stepsize === undefined
        ? (weight * weight) / repeats
        : (weight * (2 - weight) * stepsize) / (2 - stepsize);
    const scale = this.#scale(index, weight, squaredWeights);
    return logStudentGain(Math.abs(mean[index]! - threshold), scale, this.#degrees(index));
  }

  protected drawValue(index: number, random: Random): number {
    const deviation = this.#isBounded(index)
      ? drawScaledStudent(random, this.#scale(index, 1, 0), this.#degrees(index))
      : UNBOUNDED_WIDTH * this.#range() * drawNormal(random);
    return this.#centre(index) + deviation;
  }

  protected summarise(index: number): void {
    const { mean, variance, origin, offset, squaredWeights } = this.columns;
    mean[index] = origin[index]! + offset[index]!;
    variance[index] = this.#isBounded(index)
      ? this.#sampleVariance(index) * squaredWeights[index]!
      : Infinity;
  }

  /** Whether the mean rests on more than one outcome. */
  #isBounded(index: number): boolean {
    return this.columns.count[index]! > 1 && this.columns.squaredWeights[index]! < 1;
  }

  #sampleVariance(index: number): number {
    return this.columns.scatter[index]! / (1 - this.columns.squaredWeights[index]!);
  }

  /** The floor keeps a large stepsize from making every gain infinite for ever. */
  #degrees(index: number): number {
    const { count, squaredWeights } = this.columns;
    if (this.family.stepsize === undefined) return count[index]! - 1;
    return Math.min(count[index]! - 1, Math.max(2, 1 / squaredWeights[index]! - 1));
  }

  /** Of a weighted sum of new outcomes, given the sum of their weights and of their squares. */
  #scale(index: number, weight: number, squaredWeights: number): number {
    const share = weight * weight * this.columns.squaredWeights[index]! + squaredWeights;
    return Math.sqrt(this.noiseVariance(index) * share);
  }

  #centre(index: number): number {
    if (this.columns.count[index]! > 0) return this.columns.mean[index]!;
    const { low, high } = this.#allExtremes();
    return low <= high ? (low + high) / 2 : 0;
  }

  #range(): number {
    const { low, high } = this.#allExtremes();
    if (low < high) return high - low;
    return low === high && low !== 0 ? Math.abs(low) : 1;
  }

  #allExtremes(): { low: number; high: number } {
    if (this.#extremes) return this.#extremes;
    const { count, low, high } = this.columns;
    const extremes = { low: Infinity, high: -Infinity };
    for (let i = 0; i < count.length; i++) {
      if (count[i] === 0) continue;
      extremes.low = Math.min(extremes.low, low[i]!);
      extremes.high = Math.max(extremes.high, high[i]!);
    }
    return (this.#extremes = extremes);
  }

  #widen(index: number, least: number, most: number): void {
    const { count, low, high } = this.columns;
    low[index] = count[index] === 0 ? least : Math.min(low[index]!, least);
    high[index] = count[index] === 0 ? most : Math.max(high[index]!, most);
    if (!this.#extremes) return;
    this.#extremes.low = Math.min(this.#extremes.low, least);
    this.#extremes.high = Math.max(this.#extremes.high, most);
  }

  #update(index: number, average: number, size: number, ownScatter: number): void {
    const { count, origin, offset, scatter, squaredWeights } = this.columns;
    const isFirst = count[index] === 0;
    if (isFirst) origin[index] = average;
    count[index]! += size;
    const step = isFirst ? 1 : (this.family.stepsize ?? size / count[index]!);
    const surprise = average - origin[index]! - offset[index]!;
    offset[index]! += step * surprise;
    scatter[index] = (1 - step) * (scatter[index]! + step * surprise ** 2) + step * ownScatter;
    squaredWeights[index] =
      this.family.stepsize === undefined
        ? 1 / count[index]!
        : (1 - step) ** 2 * squaredWeights[index]! + step * step;
    this.summarise(index);
  }
}
