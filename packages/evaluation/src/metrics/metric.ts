import {
  definePart,
  type Definition,
  type InputsOf,
  type Learner,
  type PartFactory,
  type Setup,
  type Shape,
} from "@optilearn/core";
import type { Random, Vector } from "@optilearn/math";
import type { Pull, Round } from "../problems/problem.js";

/** A run as it stands. Values and outcomes are signed so that more is better. */
export interface Scene {
  /** For reading only. */
  readonly learner: Learner;
  /** Decisions made so far. */
  readonly step: number;
  readonly round: Round;
  /** The true value of each alternative now. Absent in a space. */
  readonly values: Vector | undefined;
  /** The positions that can be chosen in this round. Absent in a space. */
  readonly available: Vector | undefined;
  /** The best true value that can be chosen in this round. */
  readonly bestValue: number;
  valueOf(pull: Pull): number;
  /** What this round's experiment gives, or would have given. All policies get the same. */
  outcomeOf(pull: Pull): number;
  /** An outcome that is independent of the run, for trying out its answer. */
  freshOutcomeOf(pull: Pull, random: Random): number;
  /** What the learner would settle on now, among those available. */
  recommended(): Pull;
  /** The positions in the policy's own answer, or else only the one recommended. */
  shortlist(): readonly number[];
}

/** A metric's account of one run. */
export interface Tally {
  beforeDecision?(scene: Scene): void;
  afterDecision?(scene: Scene, pull: Pull, milliseconds: number): void;
  /** The figure if the run ended now, or NaN if it has none. It changes nothing. */
  value(scene: Scene): number;
}

export interface Metric {
  /** Tells it apart from the same metric with other options. The id if left out. */
  readonly name?: string | undefined;
  readonly better: "higher" | "lower";
  /** Runs are summed up by this quantile, not by their mean. */
  readonly quantile?: number | undefined;
  /** It reads the clock, so it is reported apart from the results that a seed fixes. */
  readonly isTiming?: boolean | undefined;
  /** `random` is the same for every policy in a run. */
  start(random: Random): Tally;
}

export interface MetricSetup extends Setup {
  /** −1 when minimising. Multiply by it to report a value in the problem's own sign. */
  readonly sign: 1 | -1;
  /** The alternatives are a space, so scenes have no `values`. */
  readonly isSpace: boolean;
}

export function defineMetric<Options extends Shape>(
  definition: Definition<Options, MetricSetup, Metric>,
): PartFactory<InputsOf<Options>> {
  return definePart("metric", definition);
}
