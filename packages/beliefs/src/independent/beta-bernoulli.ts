import {
  betaPosterior,
  bounds,
  type Chance,
  defineBelief,
  field,
  finiteOutcomes,
} from "@optilearn/core";
import { betaQuantile, drawBeta, type Random } from "@optilearn/math";
import { newcomerPrior } from "../newcomer.js";
import { logBetaBinomialGain } from "./beta-binomial-gain.js";
import { IndependentBelief } from "./independent-belief.js";
import { standardOffers } from "./standard-offers.js";

const parameters = { alpha: { above: 0 }, beta: { above: 0 } };

class BetaBernoulliBelief extends IndependentBelief<keyof typeof parameters> {
  get bounds(): readonly [number, number] {
    return [0, 1];
  }

  refuses(outcome: number): string | undefined {
    return outcome === 0 || outcome === 1 ? undefined : "0 or 1, or { successes, trials }";
  }

  observe(index: number, outcome: number): void {
    this.observeCounts(index, outcome, 1);
  }

  observeCounts(index: number, successes: number, trials: number): void {
    this.columns.alpha[index]! += successes;
    this.columns.beta[index]! += trials - successes;
    this.summarise(index);
  }

  anticipateMany(index: number, count: number): void {
    this.observeCounts(index, count * this.columns.mean[index]!, count);
  }

  betaParameters(index: number): { alpha: number; beta: number; offset: number } {
    return { alpha: this.columns.alpha[index]!, beta: this.columns.beta[index]!, offset: 0 };
  }

  /** E p(1 − p). */
  noiseVariance(index: number): number {
    const { alpha, beta, variance } = this.columns;
    return variance[index]! * (alpha[index]! + beta[index]!);
  }

  quantile(index: number, probability: number): number {
    return betaQuantile(probability, this.columns.alpha[index]!, this.columns.beta[index]!);
  }

  outcomes(index: number): Chance<number>[] {
    const probability = this.columns.mean[index]!;
    return [
      { outcome: 0, probability: 1 - probability },
      { outcome: 1, probability },
    ];
  }

  drawOutcome(index: number, random: Random): number {
    return random.uniform() < this.columns.mean[index]! ? 1 : 0;
  }

  logGain(index: number, threshold: number, repeats: number): number {
    const { alpha, beta } = this.columns;
    return logBetaBinomialGain(alpha[index]!, beta[index]!, threshold, repeats);
  }

  protected drawValue(index: number, random: Random): number {
    return drawBeta(random, this.columns.alpha[index]!, this.columns.beta[index]!);
  }

  protected summarise(index: number): void {
    const { alpha, beta, mean, variance } = this.columns;
    const total = alpha[index]! + beta[index]!;
    mean[index] = alpha[index]! / total;
    variance[index] = (mean[index] * (beta[index]! / total)) / (total + 1);
  }
}

/**
 * Independent success probabilities, each with a beta prior.
 *
 * It suits clicks, conversions and any other yes or no. One outcome often cannot change which
 * mean is highest, so the one-step knowledge gradient is often 0 everywhere.
 *
 * Powell and Ryzhov, Optimal Learning, section 4.7.1.
 */
export const betaBernoulli = defineBelief({
  id: "beta-bernoulli",
  summary: "Independent success probabilities, from outcomes of 0 or 1.",
  options: {
    alpha: field.perAlternative(parameters.alpha).default(1).about("Prior successes."),
    beta: field.perAlternative(parameters.beta).default(1).about("Prior failures."),
  },
  offers: [...standardOffers, bounds, finiteOutcomes, betaPosterior],
  create: (options, { perAlternative }) =>
    new BetaBernoulliBelief({
      parameters,
      newcomer: (prior) => newcomerPrior(parameters, options, prior),
    }).start({
      alpha: perAlternative("alpha", options.alpha),
      beta: perAlternative("beta", options.beta),
    }),
});
