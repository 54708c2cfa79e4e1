import type { Indices } from "@optilearn/core";
import type { Random } from "@optilearn/math";

export interface Moments {
  readonly means: Float64Array;
  readonly variances: Float64Array;
}

/** What a pooled model makes of the outcomes. It holds until the next one is learnt. */
export interface Posterior extends Moments {
  noiseVariance(index: number): number;
  drawTruth(random: Random, into: Float64Array, among: Indices): void;
  /** An outcome of an alternative whose value is this. */
  drawOutcome(index: number, value: number, random: Random): number;
}
