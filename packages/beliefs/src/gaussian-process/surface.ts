import type { Indices } from "@optilearn/core";
import { dot } from "@optilearn/math";
import type { Predictions } from "./predictions.js";
import { JITTER } from "./sample.js";

/** A point, with its projection on the sample and its loading on each conditioning since. */
interface Probe {
  readonly point: Float64Array;
  readonly projection: Float64Array;
  readonly loadings: readonly number[];
}

interface Conditioning extends Probe {
  /** The outcome's predictive deviation, and how many of them it fell from its mean. */
  readonly deviation: number;
  readonly innovation: number;
  /** How far one such deviation moves each candidate's mean. */
  readonly moves: Float64Array;
}

/** Pending outcomes that have narrowed only the contenders, and the surface before them. */
interface Backlog {
  readonly before: Surface;
  readonly pending: readonly { readonly point: Float64Array; readonly count: number }[];
  settled?: Surface;
}

/**
 * The joint posterior of the candidates, in standardised units: the predictions, and rank-one
 * conditionings on top of them. It never changes, so forks share it.
 */
export class Surface {
  constructor(
    readonly predictions: Predictions,
    readonly means: Float64Array = predictions.means,
    readonly variances: Float64Array = predictions.variances,
    private readonly conditionings: readonly Conditioning[] = [],
    private readonly backlog?: Backlog,
  ) {}

  /** Writes one candidate's covariance with each candidate of `among` to its place. */
  covariances(index: number, among: Indices, into: Float64Array): void {
    const surface = this.settled();
    const { predictions, conditionings } = surface;
    const point = predictions.point(index);
    const loadings = conditionings.map(({ moves }) => moves[index]!);
    surface.spread({ point, projection: predictions.projection(index), loadings }, among, into);
  }

  /** Given the mean of `count` outcomes at a point. If it is undefined, it is as expected. */
  given(point: Float64Array, outcome: number | undefined, count: number): Surface {
    const { predictions, backlog } = this;
    const { contenders } = predictions;
    const isHere = (i: number): boolean => predictions.point(i).every((x, d) => x === point[d]);
    if (outcome !== undefined || !contenders?.some(isHere)) {
      return this.settled().conditioned(point, outcome, count);
    }
    // No mean moves, and a bound that is not narrowed is still a bound.
    const { means, variances, conditionings } = this.conditioned(point, outcome, count, contenders);
    return new Surface(predictions, means, variances, conditionings, {
      before: backlog?.before ?? this,
      pending: [...(backlog?.pending ?? []), { point, count }],
    });
  }

  /** This surface with every conditioning applied to every candidate. */
  private settled(): Surface {
    const { backlog } = this;
    if (!backlog) return this;
    return (backlog.settled ??= backlog.pending.reduce(
      (surface, { point, count }) => surface.conditioned(point, undefined, count),
      backlog.before,
    ));
  }

  private conditioned(
    point: Float64Array,
    outcome: number | undefined,
    count: number,
    among: Indices = new Int32Array(this.means.length).map((_, i) => i),
  ): Surface {
    const { kriging } = this.predictions;
    const { kernel } = kriging;
    const projection = new Float64Array(kriging.size);
    kriging.project(point, 0, projection);
    const loadings: number[] = [];
    let mean = dot(projection, kriging.innovations);
    for (const earlier of this.conditionings) {
      const explained = dot(earlier.projection, projection) + dot(earlier.loadings, loadings);
      const loading = (kernel.between(point, 0, earlier.point, 0) - explained) / earlier.deviation;
      loadings.push(loading);
      mean += loading * earlier.innovation;
    }
    const prior = kernel.between(point, 0, point, 0);
    const variance = Math.max(0, prior - dot(projection, projection) - dot(loadings, loadings));
    const deviation = Math.sqrt(variance + Math.max(kernel.noiseVariance / count, JITTER * prior));
    const innovation = outcome === undefined ? 0 : (outcome - mean) / deviation;

    const probe = { point, projection, loadings };
    const means = this.means.slice();
    const variances = this.variances.slice();
    const moves = new Float64Array(means.length);
    this.spread(probe, among, moves);
    for (let i = 0; i < moves.length; i++) {
      const move = (moves[i]! /= deviation);
      means[i]! += move * innovation;
      variances[i] = Math.max(0, variances[i]! - move * move);
    }
    const conditionings = [...this.conditionings, { ...probe, deviation, innovation, moves }];
    return new Surface(this.predictions, means, variances, conditionings);
  }

  private spread({ point, projection, loadings }: Probe, among: Indices, into: Float64Array): void {
    this.predictions.covariances(point, projection, among, into);
    this.conditionings.forEach(({ moves }, step) => {
      const loading = loadings[step]!;
      for (let k = 0; k < among.length; k++) into[among[k]!]! -= loading * moves[among[k]!]!;
    });
  }
}
