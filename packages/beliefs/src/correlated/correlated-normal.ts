import {
  anticipation,
  type Belief,
  bulkAnticipation,
  countUpdates,
  decode,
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
  quantiles,
  relocation,
  type Shift,
  spread,
  truthDraws,
  type Warning,
} from "@optilearn/core";
import { drawNormal, type Random, type Vector } from "@optilearn/math";
import { diagnoseNormal } from "../diagnostics/normal-model.js";
import { normalOptions, square } from "../independent/normal.js";
import { average } from "../newcomer.js";
import { quantileOf } from "../normal-marginal.js";
import { checkDenseSize } from "./covariance.js";
import { covarianceField, followsFeatures, priorCovariance } from "./covariance-forms.js";
import { Posterior } from "./posterior.js";

class CorrelatedNormalBelief implements Belief {
  constructor(
    private readonly posterior: Posterior,
    private readonly defaults: { readonly mean: number; readonly noiseSd: number },
  ) {}

  get means(): Vector {
    return this.posterior.joint.means;
  }

  get variances(): Vector {
    return this.posterior.joint.variances;
  }

  observe(index: number, outcome: number): void {
    this.posterior.learn(index, outcome, 1);
  }

  observeCounts(index: number, successes: number, trials: number): void {
    this.posterior.learn(index, successes, trials);
  }

  anticipate(index: number): void {
    this.observe(index, this.means[index]!);
  }

  anticipateMany(index: number, count: number): void {
    this.observeCounts(index, count * this.means[index]!, count);
  }

  diagnose(seen: OutcomeSummary): Warning[] {
    return diagnoseNormal(this, seen, { isIndependent: false });
  }

  noiseVariance(index: number): number {
    return this.posterior.noiseVariances[index]!;
  }

  quantile(index: number, probability: number): number {
    const sd = Math.sqrt(this.variances[index]!);
    return quantileOf({ mean: this.means[index]!, sd }, probability);
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    this.posterior.joint.draw(random, into, among);
  }

  drawOutcome(index: number, random: Random): number {
    const sd = Math.sqrt(this.variances[index]! + this.noiseVariance(index));
    return this.means[index]! + sd * drawNormal(random);
  }

  shift(index: number, repeats: number): Shift {
    const variance = this.variances[index]!;
    const scale = variance > 0 ? 1 / Math.sqrt(variance + this.noiseVariance(index) / repeats) : 0;
    return { direction: this.posterior.joint.row(index), scale };
  }

  add(features: Features | undefined, prior: unknown): void {
    const { posterior, defaults } = this;
    const codec = field.record({
      mean: field.number().default(defaults.mean),
      noiseSd: field.number({ min: 0 }).default(defaults.noiseSd),
      ...posterior.prior.newcomerShape,
    });
    const { mean, noiseSd, ...rest } = decode(codec, prior ?? {}, "prior");
    checkDenseSize(posterior.size + 1);
    posterior.add(posterior.prior.extended(features, rest), mean, square(noiseSd));
  }

  relocate(index: number, features: Features): void {
    this.posterior.relocate(index, features);
  }

  fork(): CorrelatedNormalBelief {
    return new CorrelatedNormalBelief(this.posterior.copy(), this.defaults);
  }

  save(): Json {
    return this.posterior.save();
  }

  load(state: unknown): void {
    this.posterior.load(state);
  }
}

/**
 * Jointly normal values, so that an outcome of one alternative tells about the others.
 *
 * It suits up to some thousands of alternatives whose likeness is known in advance. The
 * covariance may be singular. Memory and each update are O(n²).
 *
 * Powell and Ryzhov, Optimal Learning, section 4.5.
 */
export const correlatedNormal = defineBelief({
  id: "correlated-normal",
  summary: "Jointly normal values with a given covariance, and known noise.",
  options: {
    mean: normalOptions.mean,
    covariance: covarianceField
      .optional()
      .about(
        "A matrix, or a recipe with kernel, memberSd or correlation; the identity if left out.",
      ),
    noiseSd: normalOptions.noiseSd,
  },
  offers: [
    spread,
    noise,
    quantiles,
    truthDraws,
    outcomeDraws,
    gaussianShift,
    growth,
    relocation,
    countUpdates,
    anticipation,
    bulkAnticipation,
    diagnostics,
  ],
  withholds: ({ covariance }) => (followsFeatures(covariance) ? [] : [relocation]),
  create({ mean, covariance, noiseSd }, setup) {
    const posterior = new Posterior(
      priorCovariance(covariance, setup),
      setup.perAlternative("mean", mean),
      setup.perAlternative("noiseSd", noiseSd).map(square),
    );
    return new CorrelatedNormalBelief(posterior, {
      mean: average(mean),
      noiseSd: average(noiseSd),
    });
  },
});
