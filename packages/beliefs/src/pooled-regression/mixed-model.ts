import { dot } from "@optilearn/math";
import type { Coefficients } from "../regression/coefficients.js";
import type { Effect, Layout } from "./layout.js";

export type PriorSds = Readonly<Record<Effect, number>>;

/** Given the shared coefficients β, a group's are normal about `mean` − `slopes` · β. */
export interface Group {
  readonly mean: Float64Array;
  /** A row for each of the group's coefficients. Empty if it has no outcomes. */
  readonly slopes: readonly Float64Array[];
  readonly covariance: Float64Array;
}

/** A score: `offset` + `loading` · β, and a part of this variance that is independent of β. */
export interface Score {
  offset: number;
  readonly loading: Float64Array;
  variance: number;
}

/** The normal posterior of a linear mixed model, which can learn one more row at a time. */
export class MixedModel {
  readonly #unseen: Group;

  constructor(
    readonly layout: Layout,
    readonly sds: PriorSds,
    readonly shared: Coefficients,
    private readonly groups: Map<number | string, Group>,
  ) {
    const { length } = layout.grouped;
    const covariance = new Float64Array(length * length);
    layout.grouped.forEach((effect, k) => (covariance[k * length + k] = sds[effect] ** 2));
    this.#unseen = { mean: new Float64Array(length), slopes: [], covariance };
  }

  /** An alternative's score in a context, without the part of its group. */
  sharedScore(index: number, context: readonly number[]): Score {
    const { layout, sds } = this;
    const loading = new Float64Array(this.shared.size);
    for (const { position, column, factor } of layout.termsOf(index))
      loading[position] = factor * context[column]!;
    const own = layout.covers(index) ? [] : layout.own;
    return {
      offset: 0,
      loading,
      variance: own.reduce((sum, effect, j) => sum + (sds[effect] * context[j]!) ** 2, 0),
    };
  }

  /** Adds a group's part to a score, and gives the covariance of its coefficients with that part. */
  addGroup(score: Score, key: number | string, context: readonly number[]): Float64Array {
    const { mean, slopes, covariance } = this.groups.get(key) ?? this.#unseen;
    const { length } = mean;
    const gain = new Float64Array(length);
    for (let k = 0; k < length; k++) {
      const weight = context[k]!;
      for (let l = 0; l < length; l++) gain[k]! += covariance[k * length + l]! * context[l]!;
      score.offset += weight * mean[k]!;
      score.variance += weight * gain[k]!;
      const row = slopes[k];
      for (let j = 0; row && j < row.length; j++) score.loading[j]! -= weight * row[j]!;
    }
    return gain;
  }

  meanOf({ offset, loading }: Score): number {
    return offset + dot(loading, this.shared.mean);
  }

  varianceOf(score: Score): number {
    const axis = this.#axisOf(score);
    return Math.max(0, score.variance) + dot(axis, axis);
  }

  /** The mean score of an alternative in a period, as a coefficient for each column of the context. */
  coefficientsOf(index: number, period: string | undefined): number[] {
    const { layout, shared } = this;
    const { mean, slopes } = this.groups.get(layout.groupOf(index, period)) ?? this.#unseen;
    const sums = new Array<number>(layout.columns).fill(0);
    for (const { position, column, factor } of layout.termsOf(index))
      sums[column]! += factor * shared.mean[position]!;
    slopes.forEach((row, k) => (sums[k]! += mean[k]! - dot(row, shared.mean)));
    return sums;
  }

  /** The mean of a period's own effect, where the groups are periods. */
  periodEffect(period: string | undefined): number {
    const { mean, slopes } = this.groups.get(this.layout.groupOf(0, period))!;
    return mean[0]! - dot(slopes[0]!, this.shared.mean);
  }

  /** A Kalman update. `measure` is given the score's mean and variance, and says what was seen. */
  learn(
    index: number,
    period: string | undefined,
    context: readonly number[],
    measure: (mean: number, variance: number) => { value: number; noise: number },
  ): void {
    const key = this.layout.groupOf(index, period);
    const score = this.sharedScore(index, context);
    const gain = this.addGroup(score, key, context);
    const axis = this.#axisOf(score);
    const [mean, fromShared] = [this.meanOf(score), dot(axis, axis)];
    const { value, noise } = measure(mean, fromShared + Math.max(0, score.variance));
    const rest = Math.max(0, score.variance) + noise;
    const [sd, total] = [Math.sqrt(fromShared), fromShared + rest];
    if (sd > 0) {
      this.shared.revise(
        axis.map((x) => x / sd),
        { mean: (sd / total) * (value - mean), sd: Math.sqrt(rest / total) },
      );
    }
    const group = this.groups.get(key) ?? this.#unseen;
    const { length } = gain;
    this.groups.set(key, {
      mean: group.mean.map((x, k) => x + (gain[k]! * (value - score.offset)) / rest),
      slopes: Array.from(gain, (own, k) =>
        score.loading.map((x, j) => (group.slopes[k]?.[j] ?? 0) + (own * x) / rest),
      ),
      covariance: group.covariance.map(
        (x, at) => x - (gain[Math.floor(at / length)]! * gain[at % length]!) / rest,
      ),
    });
  }

  copy(): MixedModel {
    return new MixedModel(this.layout, this.sds, this.shared.copy(), new Map(this.groups));
  }

  /** rootᵀ · loading. */
  #axisOf({ loading }: Score): Float64Array {
    const { root, size } = this.shared;
    const axis = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      const weight = loading[i]!;
      for (let j = 0; weight !== 0 && j < size; j++) axis[j]! += weight * root[i * size + j]!;
    }
    return axis;
  }
}
