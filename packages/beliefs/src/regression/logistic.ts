import {
  type Belief,
  bounds,
  bulkAnticipation,
  type Chance,
  type Circumstances,
  contextual,
  countUpdates,
  decode,
  defineBelief,
  diagnostics,
  type Features,
  field,
  finiteOutcomes,
  growth,
  type Indices,
  type Json,
  nextMeans,
  noise,
  outcomeDraws,
  type OutcomeSummary,
  plugInValues,
  quantiles,
  relocation,
  spread,
  truthDraws,
  type Warning,
} from "@optilearn/core";
import type { Random, Vector } from "@optilearn/math";
import { featureScale } from "../diagnostics/feature-scale.js";
import { poorFit } from "../diagnostics/poor-fit.js";
import { priorConflict } from "../diagnostics/prior-conflict.js";
import { quantileOf } from "../normal-marginal.js";
import { binomialRevision, possibleRevisions } from "./binomial-revision.js";
import { LogisticFit } from "./logistic-fit.js";
import { type Moments, probabilityMoments, sigmoid } from "./logit-normal.js";
import { newcomerShape, priorOptions, priorRegression } from "./prior.js";
import { RegressionBelief } from "./regression-belief.js";
import type { Regression } from "./regression.js";

const newcomer = field.record(newcomerShape);

const flaws = {
  behind:
    "The outcomes came in an order that the logistic fit could not keep up with, so its estimates may be far off. Give them in the order of their decisions, or leave the belief out.",
  absorbed:
    "Earlier outcomes were summarised at rates unlike the present ones and are no longer kept, so the logistic estimates may be far off. Learn them again with a history, in the order of their decisions, or with rounded contexts.",
};

interface Summary {
  /** The scores' means that it was worked out from, which are replaced at any change. */
  readonly source: Float64Array;
  readonly means: Float64Array;
  readonly variances: Float64Array;
}

class LogisticBelief extends RegressionBelief implements Belief {
  readonly bounds = [0, 1] as const;
  #summary: Summary | undefined;

  /** A fork has no `fit`. Its few imagined outcomes are each absorbed as they come. */
  constructor(
    regression: Regression,
    private readonly fit?: LogisticFit,
  ) {
    super(regression);
  }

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
    if (this.fit) return this.fit.learn(index, given.context, { successes, trials });
    this.regression.learn(index, given.context, (scores) =>
      binomialRevision(scores.marginal(index), successes, trials),
    );
  }

  anticipateMany(index: number, count: number): void {
    this.regression.learn(index, undefined, (scores) => {
      const score = scores.marginal(index);
      return { mean: 0, sd: binomialRevision(score, count * sigmoid(score.mean), count).sd };
    });
  }

  diagnose(seen: OutcomeSummary): Warning[] {
    const shape = { isNormal: false, isIndependent: false };
    const flaw = this.fit?.flaw;
    return [
      ...(seen.tallies.size > 0 ? featureScale(this.regression.priorReaches(), 0.01, 20) : []),
      ...(flaw ? [{ code: "poor-approximation", message: flaws[flaw] }] : []),
      ...priorConflict(this, seen, shape),
      ...(seen.hasContexts ? [] : poorFit(this, seen, shape)),
    ];
  }

  override relocate(index: number, features: Features): void {
    super.relocate(index, features);
    this.fit?.prior.place(index, features);
  }

  override save(): Json {
    return this.fit ? this.fit.save() : super.save();
  }

  override load(state: unknown): void {
    if (this.fit) this.fit.load(state);
    else super.load(state);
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
    const own = decode(newcomer, prior ?? {}, "prior");
    this.regression.add(features, own);
    this.fit?.prior.add(features, own);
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
 * context. The coefficients are normal, fitted to the posterior by expectation propagation, so the
 * order of the outcomes does not matter.
 *
 * It suits clicks and conversions of described alternatives, or for described visitors.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.13.6.
 */
export const logistic = defineBelief({
  id: "logistic",
  summary: "Success probabilities whose log-odds are linear in the features and the context.",
  version: 2,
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
    bulkAnticipation,
    diagnostics,
  ],
  create(options, setup) {
    const regression = priorRegression(options, setup);
    const { alternatives, keepsHistory = true } = setup;
    const study = { hasFeatures: alternatives.features(0) !== undefined, keepsHistory };
    return new LogisticBelief(regression, new LogisticFit(regression, regression.fork(), study));
  },
});
