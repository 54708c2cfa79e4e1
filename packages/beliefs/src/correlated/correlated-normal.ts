import {
  anticipation,
  type Belief,
  countUpdates,
  decodeState,
  defineBelief,
  type Features,
  field,
  gaussianShift,
  growth,
  type Indices,
  type Json,
  noise,
  outcomeDraws,
  quantiles,
  type Shift,
  spread,
  truthDraws,
} from "@optilearn/core";
import { drawNormal, normalQuantile, type Random, type Vector } from "@optilearn/math";
import { normalOptions, normalRanges, square } from "../independent/normal.js";
import { appended, newcomerPrior, type PerAlternative } from "../newcomer.js";
import { checkDenseSize, readCovariance } from "./covariance.js";
import { JointNormal } from "./joint-normal.js";

class CorrelatedNormalBelief implements Belief {
  constructor(
    private joint: JointNormal,
    private noiseVariances: Float64Array,
    private readonly defaults: PerAlternative<keyof typeof normalRanges>,
  ) {}

  get means(): Vector {
    return this.joint.means;
  }

  get variances(): Vector {
    return this.joint.variances;
  }

  observe(index: number, outcome: number): void {
    this.joint.condition(index, outcome, this.noiseVariance(index));
  }

  observeCounts(index: number, successes: number, trials: number): void {
    this.joint.condition(index, successes / trials, this.noiseVariance(index) / trials);
  }

  anticipate(index: number): void {
    this.observe(index, this.means[index]!);
  }

  noiseVariance(index: number): number {
    return this.noiseVariances[index]!;
  }

  quantile(index: number, probability: number): number {
    const sd = Math.sqrt(this.variances[index]!);
    return this.means[index]! + (sd === 0 ? 0 : sd * normalQuantile(probability));
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    this.joint.draw(random, into, among);
  }

  drawOutcome(index: number, random: Random): number {
    const sd = Math.sqrt(this.variances[index]! + this.noiseVariance(index));
    return this.means[index]! + sd * drawNormal(random);
  }

  shift(index: number, repeats: number): Shift {
    const variance = this.variances[index]!;
    const scale = variance > 0 ? 1 / Math.sqrt(variance + this.noiseVariance(index) / repeats) : 0;
    return { direction: this.joint.row(index), scale };
  }

  /** A new alternative is independent of the others. */
  add(_features: Features | undefined, prior: unknown): void {
    const { mean, sd, noiseSd } = newcomerPrior(normalRanges, this.defaults, prior);
    const size = this.means.length;
    checkDenseSize(size + 1);
    this.joint = this.joint.extended(mean, appended(new Float64Array(size), square(sd)));
    this.noiseVariances = appended(this.noiseVariances, square(noiseSd));
  }

  fork(): CorrelatedNormalBelief {
    return new CorrelatedNormalBelief(this.joint.copy(), this.noiseVariances, this.defaults);
  }

  save(): Json {
    return { mean: Array.from(this.means), covariance: Array.from(this.joint.covariance) };
  }

  load(state: unknown): void {
    const size = this.means.length;
    const codec = field.record({ mean: field.vector(size), covariance: field.vector(size * size) });
    const { mean, covariance } = decodeState(codec, state);
    this.joint = new JointNormal(mean, covariance);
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
    covariance: field.matrix().optional().about("The prior covariance; the identity if left out."),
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
    countUpdates,
    anticipation,
  ],
  create({ mean, covariance, noiseSd }, { alternatives: { size }, perAlternative, refuse }) {
    checkDenseSize(size);
    const matrix = covariance
      ? readCovariance(covariance, size, "covariance", refuse)
      : new Float64Array(size * size).map((_, k) => (k % (size + 1) === 0 ? 1 : 0));
    const joint = new JointNormal(perAlternative("mean", mean), matrix);
    const sd = Array.from(joint.variances, Math.sqrt);
    const noiseVariances = perAlternative("noiseSd", noiseSd).map(square);
    return new CorrelatedNormalBelief(joint, noiseVariances, { mean, sd, noiseSd });
  },
});
