import type { Spec, Warning } from "@optilearn/core";
import type { Difference, Failure, Figure } from "../comparison/results.js";

/** A policy and belief, as they did on runs that the search never saw. */
export interface TestedSetting {
  /** By path. Null for an option that is left to its part to work out. */
  readonly values: Readonly<Record<string, unknown>>;
  readonly policy: Spec;
  readonly belief: Spec;
  /** The first metric, over the runs that finished. */
  readonly figure: Figure;
  readonly failedRuns: number;
  readonly firstFailure: Failure | null;
  /** What `recommend` warned of at the end of most of the first runs. */
  readonly warnings?: readonly Warning[];
}

/** One policy, tuned for one problem. */
export interface TuningResult {
  readonly problem: string;
  readonly policy: string;
  readonly metric: string;
  readonly better: "higher" | "lower";
  /** The answer, in a sentence. */
  readonly verdict: string;
  /** The start itself, if nothing beat it in the search. */
  readonly winner: TestedSetting;
  readonly start: TestedSetting;
  /** The winner's figure less the start's, run by run. */
  readonly difference: Difference;
  /** Fresh runs, for each of the two. */
  readonly runs: number;
  readonly search: {
    readonly method: "learner" | "cross-entropy" | "exhaustive";
    readonly candidates: number;
    /** Candidates that threw, or gave no figure. */
    readonly failed: number;
    readonly firstFailure: {
      readonly values: Readonly<Record<string, unknown>>;
      readonly message: string;
    } | null;
  };
}

export interface Tuning {
  readonly name: string | null;
  /** By problem, then by policy. The seed fixes all of it. */
  readonly results: readonly TuningResult[];
}
