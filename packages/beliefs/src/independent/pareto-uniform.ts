import { defineBelief, field } from "@optilearn/core";
import { drawExponential, type Random } from "@optilearn/math";
import { newcomerPrior } from "../newcomer.js";
import { IndependentBelief } from "./independent-belief.js";
import { standardOffers } from "./standard-offers.js";

// At a shape of 1 or less the endpoint has no mean.
const parameters = { shape: { above: 1 }, scale: { above: 0 } };

const meanOf = (shape: number, scale: number): number => (shape * scale) / (shape - 1);

/** eˣ − 1 − x. */
function expBeyondLinear(x: number): number {
  if (Math.abs(x) > 1e-3) return Math.expm1(x) - x;
  return x * x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x / 120)));
}

/**
 * The next mean is `floor` if no outcome sets a record. It exceeds u·floor, for u ≥ 1, with chance
 * u^−shape · repeats/(shape + repeats). The gain integrates that, or its complement.
 */
function logParetoGain(shape: number, scale: number, threshold: number, repeats: number): number {
  const floor = meanOf(shape + repeats, scale);
  if (!(threshold > floor)) return -Infinity;
  const logRatio = Math.log1p((threshold - floor) / floor);
  const fall = (shape - 1) * logRatio;
  if (threshold >= meanOf(shape, scale)) {
    return Math.log(floor / (shape - 1)) - Math.log1p(shape / repeats) - fall;
  }
  const noRecord = shape / (shape + repeats);
  const rest = (expBeyondLinear(-fall) - noRecord * Math.expm1(-fall)) / (shape - 1);
  return Math.log(floor) + Math.log(expBeyondLinear(logRatio) + rest);
}

class ParetoUniformBelief extends IndependentBelief<keyof typeof parameters> {
  refuses(outcome: number): string | undefined {
    return outcome >= 0 ? undefined : "a number of at least 0";
  }

  observe(index: number, outcome: number): void {
    this.#update(index, outcome, 1);
  }

  observeCounts(index: number, successes: number, trials: number): void {
    this.#update(index, Math.min(1, successes), trials);
  }

  anticipateMany(index: number, count: number): void {
    const shape = this.columns.shape[index]! + (count - 1);
    this.#update(index, (this.columns.mean[index]! * shape) / (shape + 1), count);
  }

  /** E θ²/3, the variance of twice an outcome, which is what estimates the endpoint θ. */
  noiseVariance(index: number): number {
    return (this.columns.variance[index]! + this.columns.mean[index]! ** 2) / 3;
  }

  quantile(index: number, probability: number): number {
    const { shape, scale } = this.columns;
    return scale[index]! * Math.exp(-Math.log1p(-probability) / shape[index]!);
  }

  drawOutcome(index: number, random: Random): number {
    return this.drawValue(index, random) * random.uniform();
  }

  logGain(index: number, threshold: number, repeats: number): number {
    const { shape, scale } = this.columns;
    return logParetoGain(shape[index]!, scale[index]!, threshold, repeats);
  }

  protected drawValue(index: number, random: Random): number {
    const { shape, scale } = this.columns;
    return scale[index]! * Math.exp(drawExponential(random) / shape[index]!);
  }

  protected summarise(index: number): void {
    const { scale, mean, variance } = this.columns;
    const shape = this.columns.shape[index]!;
    mean[index] = meanOf(shape, scale[index]!);
    variance[index] = shape > 2 ? mean[index] ** 2 / (shape * (shape - 2)) : Infinity;
  }

  #update(index: number, largest: number, count: number): void {
    const { shape, scale } = this.columns;
    shape[index]! += count;
    scale[index] = Math.max(scale[index]!, largest);
    this.summarise(index);
  }
}

/**
 * Independent upper endpoints with Pareto priors, learnt from outcomes uniform between 0 and them.
 *
 * It suits a search for the largest possible demand or capacity. The variance is infinite at a
 * shape of 2 or less.
 *
 * Powell and Ryzhov, Optimal Learning, section 4.7.4.
 */
export const paretoUniform = defineBelief({
  id: "pareto-uniform",
  summary: "Independent upper endpoints, from outcomes uniform below them.",
  options: {
    shape: field.perAlternative(parameters.shape).default(3).about("Prior number of outcomes."),
    scale: field
      .perAlternative(parameters.scale)
      .default(1)
      .about("The least that the endpoint can be."),
  },
  offers: standardOffers,
  create: (options, { perAlternative }) =>
    new ParetoUniformBelief({
      parameters,
      newcomer: (prior) => newcomerPrior(parameters, options, prior),
    }).start({
      shape: perAlternative("shape", options.shape),
      scale: perAlternative("scale", options.scale),
    }),
});
