import type { Goal, Objective, Spec, Warning } from "@optilearn/core";

/** A figure over the runs. Null where the runs cannot give one. */
export interface Figure {
  /** The mean, or the quantile for a metric that asks for one. */
  readonly mean: number | null;
  readonly standardError: number | null;
}

/** A policy's figure less the leader's, run by run. */
export interface Difference extends Figure {
  /** 95%. */
  readonly interval: readonly [number, number] | null;
  /** False when the interval holds 0, so that the runs cannot tell the two apart. */
  readonly separated: boolean;
}

export interface Failure {
  /** The experiment's seed, and the run of it, counted from 1. Together they repeat the failure. */
  readonly seed: number | string;
  readonly run: number;
  /** The decision at which it threw, counted from 1. */
  readonly step: number;
  readonly message: string;
}

export interface PolicyResult {
  readonly name: string;
  readonly policy: Spec;
  readonly belief: Spec;
  /** By metric name, over the runs that finished. */
  readonly figures: Readonly<Record<string, Figure>>;
  /** On the first metric. Null for the leader, and for a policy that threw. */
  readonly versusLeader: Difference | null;
  /** The mean of the first metric at each of the problem's `checkpoints`. */
  readonly curve: readonly Figure[];
  /** The share of experiments that went to each of the problem's `alternatives`. */
  readonly shares: readonly number[];
  /** The share that went to the truly best, the second best and so on; the last is all the rest. */
  readonly sharesByRank: readonly number[];
  readonly failedRuns: number;
  readonly firstFailure: Failure | null;
  /** What `recommend` warned of at the end of most of the first runs. */
  readonly warnings?: readonly Warning[];
}

export interface ProblemResult {
  readonly name: string;
  readonly goal: Goal;
  readonly objective: Objective;
  readonly budget: number;
  readonly runs: number;
  readonly metrics: readonly { readonly name: string; readonly better: "higher" | "lower" }[];
  /** The answer, in a sentence. */
  readonly verdict: string;
  /** Null if no policy finished its runs. */
  readonly leader: string | null;
  /** Best first. Those that threw come last. */
  readonly policies: readonly PolicyResult[];
  readonly checkpoints: readonly number[];
  /** Their ids. Empty for a space or a long list, where `shares` are empty too. */
  readonly alternatives: readonly string[];
}

export interface Timing {
  readonly problem: string;
  readonly policy: string;
  /** Spent on its runs, summed over all workers. */
  readonly seconds: number;
  /** The metrics that read the clock. */
  readonly figures: Readonly<Record<string, Figure>>;
}

export interface Comparison {
  readonly name: string | null;
  /** One per problem. The seed fixes all of it, however the runs were shared out. */
  readonly results: readonly ProblemResult[];
  readonly timings: readonly Timing[];
}
