import type { Features, Shape } from "@optilearn/core";

/** How the values covary before any data. It is never edited, so forks share it. */
export interface PriorCovariance {
  /** A new row-major matrix. */
  matrix(): Float64Array;
  /** What a new alternative's `prior` may say about its covariances. */
  readonly newcomerShape: Shape;
  /** With one more alternative. `prior` has been decoded by `newcomerShape`. */
  extended(features: Features | undefined, prior: Readonly<Record<string, unknown>>): Extension;
  /** Only where the covariance follows from features. */
  relocated?(index: number, features: Features): PriorCovariance;
}

export interface Extension {
  readonly prior: PriorCovariance;
  /** The newcomer's variance, if it is unrelated to all the others. */
  readonly loneVariance?: number | undefined;
}
