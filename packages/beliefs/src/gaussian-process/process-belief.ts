import {
  type Belief,
  type Circumstances,
  type Features,
  type Indices,
  type Json,
  OptilearnError,
  type OutcomeSummary,
  type Shift,
  type Warning,
} from "@optilearn/core";
import { drawNormal, type Random, type Vector } from "@optilearn/math";
import { noiseMismatch } from "../diagnostics/noise-mismatch.js";
import { poorFit } from "../diagnostics/poor-fit.js";
import type { FeatureLayout, FeatureRow } from "../features/feature-layout.js";
import type { Outcomes } from "./evidence.js";
import { type FeatureShare, totalEffectShares } from "./feature-relevance.js";
import { Inference, type Knowledge, type Posterior } from "./inference.js";
import { JointDraws } from "./joint-draws.js";
import type { Settings } from "./options.js";
import { JITTER } from "./sample.js";
import { loadKnowledge, saveKnowledge } from "./saved-knowledge.js";

/** Only records what it is told. All that is read from it is worked out when first asked for. */
export class ProcessBelief implements Belief {
  #inference: Inference;
  #context: Features | undefined;
  #current: Posterior | undefined;
  #draws: JointDraws | undefined;
  #direction = new Float64Array(0);

  constructor(
    private readonly settings: Settings,
    private readonly layout: FeatureLayout,
    private readonly rows: FeatureRow[],
    private knowledge: Knowledge,
  ) {
    this.#inference = new Inference(settings);
  }

  get means(): Vector {
    return this.#posterior().marginals.moments.means;
  }

  get variances(): Vector {
    return this.#posterior().marginals.moments.variances;
  }

  latent(): { readonly means: Vector; readonly variances: Vector } {
    return this.#posterior().marginals.latent;
  }

  noiseVariance(index: number): number {
    const slope = this.#posterior().marginals.slope(index);
    return this.#latentNoiseVariance() * slope * slope;
  }

  quantile(index: number, probability: number): number {
    return this.#posterior().marginals.quantile(index, probability);
  }

  drawOutcome(index: number, random: Random): number {
    const { marginals } = this.#posterior();
    const sd = Math.sqrt(marginals.latent.variances[index]! + this.#latentNoiseVariance());
    return marginals.draw(index, sd * drawNormal(random), random);
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    const { model, surface, marginals } = this.#posterior();
    if (!this.#draws?.isFor(surface, among)) this.#draws = new JointDraws(surface, among);
    const deviations = this.#draws.deviations(random);
    for (let k = 0; k < among.length; k++) {
      into[among[k]!] = marginals.draw(among[k]!, model.outcomes.scale * deviations[k]!, random);
    }
  }

  /** Under a warp, it is the part of each mean's move that is linear in the latent surprise. */
  shift(index: number, repeats: number, among: Indices): Shift {
    const { model, surface, marginals } = this.#posterior();
    const { means } = marginals.latent;
    if (this.#direction.length !== means.length) this.#direction = new Float64Array(means.length);
    const direction = this.#direction;
    surface.covariances(index, among, direction);
    for (let k = 0; model.outcomes.warp && k < among.length; k++) {
      const i = among[k]!;
      direction[i]! *= marginals.slope(i) * (1 - marginals.chanceOfWild(i));
    }
    const variance = surface.variances[index]! + model.kernel.noiseVariance / repeats;
    return { direction, scale: model.outcomes.scale / Math.sqrt(Math.max(variance, JITTER)) };
  }

  featureShares(): FeatureShare[] {
    const { names } = this.layout;
    const shares = totalEffectShares(this.#posterior().surface.predictions, names.length);
    return [...names, ...(this.knowledge.evidence.contextLayout?.names ?? [])].map((name, d) => ({
      name,
      of: d < names.length ? "alternative" : "context",
      share: shares[d]!,
    }));
  }

  /** What it has learnt for itself fits the data. What was fixed may not. */
  diagnose(seen: OutcomeSummary): Warning[] {
    const { noiseSd, sd, mean } = this.settings;
    if (seen.hasContexts || (noiseSd ?? sd ?? mean) === undefined) return [];
    const noise = noiseSd === undefined ? [] : noiseMismatch(seen, () => noiseSd ** 2);
    return noise.length > 0 ? noise : poorFit(this, seen, { isNormal: true });
  }

  checkRoom(indices: readonly number[], context: Features | undefined): void {
    this.knowledge.evidence.checkRoom(indices, context);
  }

  observe(index: number, outcome: number, { context }: Circumstances): void {
    this.#learn({ index, count: 1, mean: outcome, scatter: 0 }, context);
  }

  observeCounts(index: number, successes: number, trials: number, given: Circumstances): void {
    if (trials === 0) return;
    const mean = successes / trials;
    this.#learn({ index, count: trials, mean, scatter: successes * (1 - mean) }, given.context);
  }

  anticipate(index: number, { context }: Circumstances): void {
    this.anticipateMany(index, 1, context);
  }

  anticipateMany(index: number, count: number, context?: Features): void {
    const { evidence, suppositions = [] } = this.knowledge;
    suppositions.push({ index, context: evidence.contextRow(context), count, mean: undefined });
    this.knowledge = { ...this.knowledge, suppositions };
    this.#current = undefined;
  }

  add(features: Features | undefined, prior: unknown): void {
    if (prior !== undefined) {
      throw new OptilearnError(
        "invalid-option",
        "A Gaussian process predicts a new alternative from its features, so leave out its prior.",
      );
    }
    this.relocate(this.rows.length, features);
  }

  relocate(index: number, features: Features | undefined): void {
    this.rows[index] = this.layout.row(features);
    this.#moveCandidates();
  }

  setContext(context: Features | undefined): void {
    this.knowledge.evidence.contextRow(context);
    this.#context = context && { ...context };
    this.#moveCandidates();
  }

  fork(): ProcessBelief {
    const { extents, evidence, suppositions = [] } = this.knowledge;
    const knowledge = { extents, evidence: evidence.copy(), suppositions: suppositions.slice() };
    const fork = new ProcessBelief(this.settings, this.layout, this.rows.slice(), knowledge);
    // Fitting here lets every fork share the one fit.
    fork.#current = this.#posterior();
    fork.#inference = this.#inference.copy();
    fork.#context = this.#context;
    fork.#draws = this.#draws;
    return fork;
  }

  save(): Json {
    return saveKnowledge(this.knowledge);
  }

  load(state: unknown): void {
    this.knowledge = loadKnowledge(state, this.layout, this.rows.length);
    this.#inference = new Inference(this.settings);
    this.#current = undefined;
  }

  #learn(outcomes: Outcomes, context: Features | undefined): void {
    const { evidence, suppositions } = this.knowledge;
    const { index, count, mean } = outcomes;
    if (suppositions)
      suppositions.push({ index, count, mean, context: evidence.contextRow(context) });
    else evidence.record(outcomes, context);
    this.#current = this.#draws = undefined;
  }

  #latentNoiseVariance(): number {
    const { kernel, outcomes } = this.#posterior().model;
    return kernel.noiseVariance * outcomes.scale * outcomes.scale;
  }

  #moveCandidates(): void {
    this.#inference.moveCandidates();
    this.#current = undefined;
  }

  #posterior(): Posterior {
    const { knowledge, rows } = this;
    return (this.#current ??= this.#inference.posterior(
      knowledge,
      rows,
      knowledge.evidence.contextRow(this.#context),
    ));
  }
}
