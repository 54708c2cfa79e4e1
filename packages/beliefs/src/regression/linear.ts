import {
  anticipation,
  type Belief,
  bulkAnticipation,
  type Circumstances,
  contextual,
  countUpdates,
  decode,
  decodeState,
  defineBelief,
  diagnostics,
  type Features,
  field,
  gaussianShift,
  growth,
  type Indices,
  type Json,
  noise,
  outcomeDraws,
  type OutcomeSummary,
  plugInValues,
  quantiles,
  relocation,
  type Shift,
  spread,
  truthDraws,
  type Warning,
} from "@optilearn/core";
import { drawNormal, type Random, type Vector } from "@optilearn/math";
import { featureScale } from "../diagnostics/feature-scale.js";
import { diagnoseNormal } from "../diagnostics/normal-model.js";
import {
  poorPredictions,
  type PredictionErrors,
  predictionErrorsField,
  withError,
} from "../diagnostics/prediction-errors.js";
import { priorConflict } from "../diagnostics/prior-conflict.js";
import { normalOptions } from "../independent/normal.js";
import { appended, average } from "../newcomer.js";
import { quantileOf } from "../normal-marginal.js";
import { newcomerShape, priorOptions, priorRegression } from "./prior.js";
import { RegressionBelief } from "./regression-belief.js";
import type { Regression } from "./regression.js";
import type { Scores } from "./scores.js";

const newcomer = field.record({ ...newcomerShape, noiseSd: field.number({ min: 0 }).optional() });

/** An outcome with no noise leaves up to this share of the prior's sd behind, as rounding error. */
const residue = 1e-13;

class LinearBelief extends RegressionBelief implements Belief {
  constructor(
    regression: Regression,
    private noiseSds: Float64Array,
    private readonly usualNoiseSd: number,
    private errors: PredictionErrors = [0, 0],
  ) {
    super(regression);
  }

  get means(): Vector {
    return this.regression.scores.means;
  }

  get variances(): Vector {
    return this.regression.scores.variances;
  }

  plugInValues(): Vector {
    return this.means;
  }

  observe(index: number, outcome: number, { context }: Circumstances): void {
    this.#learn(index, outcome, 1, context);
  }

  observeCounts(index: number, successes: number, trials: number, given: Circumstances): void {
    this.#learn(index, successes / trials, trials, given.context);
  }

  anticipate(index: number, { context }: Circumstances): void {
    this.#learn(index, undefined, 1, context);
  }

  anticipateMany(index: number, count: number): void {
    this.#learn(index, undefined, count);
  }

  diagnose(seen: OutcomeSummary): Warning[] {
    const fit = seen.hasContexts
      ? [
          ...priorConflict(this, seen, { isNormal: true, isIndependent: false }),
          ...poorPredictions(this.errors, "noiseSd and covariance"),
        ]
      : diagnoseNormal(this, seen, { isIndependent: false });
    if (this.errors[0] < 10 || this.usualNoiseSd === 0) return fit;
    let scale = this.usualNoiseSd;
    for (const { mean } of seen.tallies.values()) scale = Math.max(scale, Math.abs(mean));
    return [
      ...featureScale(this.regression.priorReaches(), this.usualNoiseSd / 300, 300 * scale),
      ...fit,
    ];
  }

  override save(): Json {
    return { ...(super.save() as object), errors: this.errors };
  }

  override load(state: unknown): void {
    const { errors, ...coefficients } = decodeState(field.dictionary(field.unknown()), state);
    super.load(coefficients);
    this.errors = decodeState(predictionErrorsField, errors) as PredictionErrors;
  }

  noiseVariance(index: number): number {
    return this.noiseSds[index]! ** 2;
  }

  quantile(index: number, probability: number): number {
    return quantileOf(this.regression.scores.marginal(index), probability);
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    this.regression.scores.draw(random, into, among);
  }

  drawOutcome(index: number, random: Random): number {
    const { mean, sd } = this.regression.scores.marginal(index);
    return mean + Math.hypot(sd, this.noiseSds[index]!) * drawNormal(random);
  }

  shift(index: number, repeats: number, among: Indices): Shift {
    const { scores } = this.regression;
    const { sd } = scores.marginal(index);
    const total = Math.sqrt(sd * sd + this.noiseVariance(index) / repeats);
    const scale = this.#isSettled(scores, index, sd) ? 0 : sd / total;
    return { direction: scores.responses(index, among), scale };
  }

  add(features: Features | undefined, prior: unknown): void {
    const { noiseSd = this.usualNoiseSd, ...marginal } = decode(newcomer, prior ?? {}, "prior");
    this.regression.add(features, marginal);
    this.noiseSds = appended(this.noiseSds, noiseSd);
  }

  fork(): LinearBelief {
    return new LinearBelief(this.regression.fork(), this.noiseSds, this.usualNoiseSd, this.errors);
  }

  /** With no outcome, it learns the one that it expects. */
  #learn(index: number, outcome: number | undefined, repeats: number, context?: Features): void {
    this.regression.learn(index, context, (scores) => {
      const { mean, sd } = scores.marginal(index);
      if (this.#isSettled(scores, index, sd)) return { mean: 0, sd: 1 };
      const noiseVariance = this.noiseVariance(index) / repeats;
      const total = sd * sd + noiseVariance;
      const surprise = (outcome ?? mean) - mean;
      if (outcome !== undefined) this.errors = withError(this.errors, surprise, total);
      return { mean: (sd / total) * surprise, sd: Math.sqrt(noiseVariance / total) };
    });
  }

  #isSettled(scores: Scores, index: number, sd: number): boolean {
    if (this.noiseVariance(index) > 0) return sd === 0;
    const { feature, context } = this.regression.later;
    return sd <= residue * Math.max(feature.sd, context.sd) * scores.magnitude(index);
  }
}

/**
 * Bayesian linear regression: a value is features · coefficients, with no intercept or scaling
 * of its own. A context adds its main effects and its products with the features.
 *
 * It suits many alternatives whose values are close to linear in a few features, and contextual
 * bandits. With d coefficients, an update is O(d²), and a draw for n alternatives O(d² + n·d).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, sections 7.8.1 and 7.13.6.
 */
export const linear = defineBelief({
  id: "linear",
  summary: "Values that are linear in the features and the context, with known noise.",
  options: { ...priorOptions, noiseSd: normalOptions.noiseSd },
  offers: [
    spread,
    noise,
    quantiles,
    truthDraws,
    outcomeDraws,
    gaussianShift,
    plugInValues,
    growth,
    relocation,
    countUpdates,
    anticipation,
    contextual,
    bulkAnticipation,
    diagnostics,
  ],
  create: (options, setup) =>
    new LinearBelief(
      priorRegression(options, setup),
      setup.perAlternative("noiseSd", options.noiseSd),
      average(options.noiseSd),
    ),
});
