import { decodeState, type Features, field, type Json } from "@optilearn/core";
import { appended } from "../newcomer.js";
import { JointNormal } from "./joint-normal.js";
import type { Extension, PriorCovariance } from "./prior-covariance.js";

/**
 * A joint normal that remembers its prior and its data, so that it can be rebuilt when the prior
 * changes. The rebuilding waits for the next use. Its result depends only on the prior and the
 * data, and every update forces it first, so it makes no difference when the belief was read.
 */
export class Posterior {
  #joint: JointNormal | undefined;
  #totals: Float64Array;
  #counts: Float64Array;

  constructor(
    public prior: PriorCovariance,
    private priorMeans: Float64Array,
    public noiseVariances: Float64Array,
  ) {
    this.#totals = new Float64Array(priorMeans.length);
    this.#counts = new Float64Array(priorMeans.length);
  }

  get size(): number {
    return this.priorMeans.length;
  }

  /** A rebuilding is O(n²) for each alternative that has data. */
  get joint(): JointNormal {
    if (this.#joint) return this.#joint;
    const joint = new JointNormal(this.priorMeans.slice(), this.prior.matrix());
    for (const [i, count] of this.#counts.entries()) {
      if (count > 0) joint.condition(i, this.#totals[i]! / count, this.noiseVariances[i]! / count);
    }
    return (this.#joint = joint);
  }

  /** Learns from `count` outcomes that sum to `total`. */
  learn(index: number, total: number, count: number): void {
    this.joint.condition(index, total / count, this.noiseVariances[index]! / count);
    this.#totals[index]! += total;
    this.#counts[index]! += count;
  }

  add({ prior, loneVariance }: Extension, mean: number, noiseVariance: number): void {
    this.#joint =
      loneVariance === undefined
        ? undefined
        : this.joint.extended(mean, appended(new Float64Array(this.size), loneVariance));
    this.prior = prior;
    this.priorMeans = appended(this.priorMeans, mean);
    this.noiseVariances = appended(this.noiseVariances, noiseVariance);
    this.#totals = appended(this.#totals, 0);
    this.#counts = appended(this.#counts, 0);
  }

  relocate(index: number, features: Features): void {
    this.prior = this.prior.relocated!(index, features);
    this.#joint = undefined;
  }

  copy(): Posterior {
    const copy = new Posterior(this.prior, this.priorMeans, this.noiseVariances);
    copy.#joint = this.joint.copy();
    copy.#totals.set(this.#totals);
    copy.#counts.set(this.#counts);
    return copy;
  }

  save(): Json {
    return {
      mean: Array.from(this.joint.means),
      covariance: Array.from(this.joint.covariance),
      totals: Array.from(this.#totals),
      counts: Array.from(this.#counts),
    };
  }

  load(state: unknown): void {
    const { size } = this;
    const codec = field.record({
      mean: field.vector(size),
      covariance: field.vector(size * size),
      totals: field.vector(size),
      counts: field.vector(size, { min: 0 }),
    });
    const { mean, covariance, totals, counts } = decodeState(codec, state);
    this.#joint = new JointNormal(mean, covariance);
    this.#totals = totals;
    this.#counts = counts;
  }
}
