import {
  type Belief,
  bounds,
  type Chance,
  type Circumstances,
  contextual,
  countUpdates,
  decode,
  defineBelief,
  type Features,
  field,
  finiteOutcomes,
  growth,
  type Indices,
  nextMeans,
  noise,
  outcomeDraws,
  plugInValues,
  quantiles,
  relocation,
  spread,
  truthDraws,
} from "@optilearn/core";
import type { Random, Vector } from "@optilearn/math";
import { quantileOf } from "../normal-marginal.js";
import { binomialRevision, possibleRevisions } from "./binomial-revision.js";
import { type Moments, probabilityMoments, sigmoid } from "./logit-normal.js";
import { newcomerShape, priorOptions, priorRegression } from "./prior.js";
import { RegressionBelief } from "./regression-belief.js";

const newcomer = field.record(newcomerShape);

interface Summary {
  /** The scores' means that it was worked out from, which are replaced at any change. */
  readonly source: Float64Array;
  readonly means: Float64Array;
  readonly variances: Float64Array;
}

class LogisticBelief extends RegressionBelief implements Belief {
  readonly bounds = [0, 1] as const;
  #summary: Summary | undefined;

  get means(): Vector {
    return this.#summarise().means;
  }

  get variances(): Vector {
    return this.#summarise().variances;
  }

  plugInValues(): Vector {
    return this.regression.scores.means.map(sigmoid);
  }

  refuses(outcome: number): string | undefined {
    return outcome === 0 || outcome === 1 ? undefined : "0 or 1, or { successes, trials }";
  }

  observe(index: number, outcome: number, circumstances: Circumstances): void {
    this.observeCounts(index, outcome, 1, circumstances);
  }

  observeCounts(index: number, successes: number, trials: number, given: Circumstances): void {
    this.regression.learn(index, given.context, (scores) =>
      binomialRevision(scores.marginal(index), successes, trials),
    );
  }

  /** E p(1 − p). */
  noiseVariance(index: number): number {
    const { mean, variance } = this.#momentsOf(index);
    return Math.max(0, mean * (1 - mean) - variance);
  }

  quantile(index: number, probability: number): number {
    return sigmoid(quantileOf(this.regression.scores.marginal(index), probability));
  }

  outcomes(index: number): Chance<number>[] {
    const { mean } = this.#momentsOf(index);
    return [1 - mean, mean].map((probability, outcome) => ({ outcome, probability }));
  }

  drawOutcome(index: number, random: Random): number {
    return random.uniform() < this.#momentsOf(index).mean ? 1 : 0;
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    this.regression.scores.draw(random, into, among);
    for (let k = 0; k < among.length; k++) into[among[k]!] = sigmoid(into[among[k]!]!);
  }

  forEachNextMeans(
    index: number,
    repeats: number,
    visit: (weight: number, means: Vector) => void,
  ): void {
    const { scores } = this.regression;
    const { means, variances } = scores;
    const now = this.means;
    const cases = possibleRevisions(scores.marginal(index), repeats).map((revision) => ({
      ...revision,
      next: Float64Array.from(now),
    }));
    for (const [i, response] of scores.responses(index).entries()) {
      if (response === 0) continue;
      let expected = 0;
      for (const { mean, sd, probability, next } of cases) {
        const variance = Math.max(0, variances[i]! - response * response * (1 - sd * sd));
        next[i] = probabilityMoments(means[i]! + response * mean, Math.sqrt(variance)).mean;
        expected += probability * next[i];
      }
      for (const { next } of cases) next[i] = recentred(next[i]!, expected, now[i]!);
    }
    for (const { probability, next } of cases) visit(probability, next);
  }

  add(features: Features | undefined, prior: unknown): void {
    this.regression.add(features, decode(newcomer, prior ?? {}, "prior"));
  }

  fork(): LogisticBelief {
    return new LogisticBelief(this.regression.fork());
  }

  #momentsOf(index: number): Moments {
    const { mean, sd } = this.regression.scores.marginal(index);
    return probabilityMoments(mean, sd);
  }

  #summarise(): Summary {
    const { scores } = this.regression;
    const source = scores.means;
    if (this.#summary?.source === source) return this.#summary;
    const summary = { source, means: source.slice(), variances: source.slice() };
    for (const [i, variance] of scores.variances.entries()) {
      const moments = probabilityMoments(source[i]!, Math.sqrt(variance));
      summary.means[i] = moments.mean;
      summary.variances[i] = moments.variance;
    }
    return (this.#summary = summary);
  }
}

/**
 * The normal approximation lets expected probabilities drift a little, and a lookahead would take
 * the drift for a gain. This removes it, and stays within 0 and 1.
 */
function recentred(probability: number, expected: number, wanted: number): number {
  if (expected === wanted) return probability;
  if (expected > wanted) return probability * (wanted / expected);
  return probability + (1 - probability) * ((wanted - expected) / (1 - expected));
}

/**
 * Bayesian logistic regression: the log-odds of a success are linear in the features and the
 * context. After each outcome or count the coefficients are the normal with the exact posterior's
 * mean and covariance, so the order of the outcomes matters a little.
 *
 * It suits clicks and conversions of described alternatives, or for described visitors.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.13.6.
 */
export const logistic = defineBelief({
  id: "logistic",
  summary: "Success probabilities whose log-odds are linear in the features and the context.",
  options: priorOptions,
  offers: [
    spread,
    noise,
    quantiles,
    bounds,
    truthDraws,
    outcomeDraws,
    finiteOutcomes,
    nextMeans,
    plugInValues,
    growth,
    relocation,
    countUpdates,
    contextual,
  ],
  create: (options, setup) => new LogisticBelief(priorRegression(options, setup)),
});
