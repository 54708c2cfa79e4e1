import {
  anticipation,
  type Belief,
  bulkAnticipation,
  type Circumstances,
  countUpdates,
  type Features,
  growth,
  type Indices,
  type Json,
  noise,
  OptilearnError,
  outcomeDraws,
  spread,
  truthDraws,
} from "@optilearn/core";
import type { Random, Vector } from "@optilearn/math";
import type { Posterior } from "./posterior.js";

/** One alternative's outcomes move the others' means, so no pooled belief has an exact gain. */
export const pooledOffers = [
  spread,
  noise,
  truthDraws,
  outcomeDraws,
  growth,
  countUpdates,
  anticipation,
  bulkAnticipation,
] as const;

/** The outcomes that a pooled belief holds, and what it makes of them. */
export interface PooledModel {
  /** Takes `count` outcomes, of which `nonzero` are `amount` and the rest 0. */
  record(index: number, count: number, nonzero: number, amount: number, given: Circumstances): void;
  posterior(): Posterior;
  add(features: Features | undefined): void;
  fork(): this;
  save(): Json;
  load(state: unknown): void;
}

/** What all pooled beliefs do alike. The posterior is worked out when it is first read. */
export class PooledBelief<Model extends PooledModel = PooledModel> implements Belief {
  #posterior: Posterior | undefined;
  /** On a fork: how many outcomes each alternative awaits. */
  #awaited = new Map<number, number>();

  constructor(protected readonly model: Model) {}

  get means(): Vector {
    return this.posterior.means;
  }

  get variances(): Vector {
    const { variances } = this.posterior;
    if (this.#awaited.size === 0) return variances;
    return variances.map((variance, i) => variance * this.#shareLeft(i));
  }

  observe(index: number, outcome: number, given: Circumstances): void {
    this.model.record(index, 1, outcome === 0 ? 0 : 1, outcome, given);
    this.forget();
  }

  observeCounts(index: number, successes: number, trials: number, given: Circumstances): void {
    this.model.record(index, trials, successes, 1, given);
    this.forget();
  }

  anticipate(index: number): void {
    this.anticipateMany(index, 1);
  }

  anticipateMany(index: number, count: number): void {
    this.#awaited.set(index, (this.#awaited.get(index) ?? 0) + count);
  }

  noiseVariance(index: number): number {
    return this.posterior.noiseVariance(index);
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    const { posterior } = this;
    posterior.drawTruth(random, into, among);
    for (let k = 0; this.#awaited.size > 0 && k < among.length; k++) {
      const i = among[k]!;
      into[i] =
        posterior.means[i]! + Math.sqrt(this.#shareLeft(i)) * (into[i]! - posterior.means[i]!);
    }
  }

  drawOutcome(index: number, random: Random): number {
    const truth = new Float64Array(index + 1);
    this.drawTruth(random, truth, [index]);
    return this.posterior.drawOutcome(index, truth[index]!, random);
  }

  add(features: Features | undefined, prior: unknown): void {
    if (prior !== undefined) {
      throw new OptilearnError(
        "invalid-option",
        "This belief learns a new alternative's prior from the others, so leave its prior out.",
      );
    }
    this.model.add(features);
    this.forget();
  }

  fork(): this {
    const fork = new (this.constructor as new (model: Model) => this)(this.model.fork());
    fork.#awaited = new Map(this.#awaited);
    return fork;
  }

  save(): Json {
    return this.model.save();
  }

  load(state: unknown): void {
    this.model.load(state);
    this.forget();
  }

  protected get posterior(): Posterior {
    return (this.#posterior ??= this.model.posterior());
  }

  protected forget(): void {
    this.#posterior = undefined;
  }

  /** Of a value's variance, once the awaited outcomes are in. */
  #shareLeft(index: number): number {
    const awaited = this.#awaited.get(index);
    if (!awaited) return 1;
    const noiseVariance = this.noiseVariance(index);
    return noiseVariance / (noiseVariance + awaited * this.posterior.variances[index]!) || 0;
  }
}
