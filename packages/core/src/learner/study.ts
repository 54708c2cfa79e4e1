import type { Features, Goal, Objective } from "../model/situation.js";
import * as field from "../options/fields.js";
import type { Spec } from "../options/spec.js";

export interface Alternative {
  readonly id: string;
  readonly features?: Features | undefined;
  /** Of one experiment; 1 if left out. */
  readonly cost?: number | undefined;
}

/** What an experiment gave. */
export type Outcome =
  | number
  /** Many outcomes of 0 or 1 at once. */
  | { readonly successes: number; readonly trials: number }
  /** An outcome that also showed what other alternatives, named by id, would have given. */
  | { readonly value: number; readonly revealed: Readonly<Record<string, number>> };

/** A trial that was spent and gave no outcome, with the reason if there is one. */
export interface FailedTrial {
  readonly failed: true | string;
}

export interface ObserveOptions {
  readonly context?: Features | undefined;
  /** A name such as "2026-W03". Alternatives are compared within periods. */
  readonly period?: string | undefined;
  /** The alternatives that it was compared with. */
  readonly against?: readonly string[] | undefined;
  /** The probability with which it was chosen, for policies that weigh by it. */
  readonly propensity?: number | undefined;
}

export interface Observation extends ObserveOptions {
  /** An id, or features: those of a point of the space, or of one outside it or between those listed. */
  readonly alternative: string | Features;
  readonly outcome: Outcome;
}

/**
 * How long a decision waits for its outcome, in seconds or in further decisions, and the outcome
 * that silence means. Nothing is learnt from a decision before its window closes.
 */
export interface OutcomeWindow {
  readonly seconds?: number | undefined;
  readonly decisions?: number | undefined;
  readonly outcome: number;
}

/** Everything that a learner is made from. All of it can be JSON. */
export interface StudyInput {
  /** Ids, descriptions, a space such as `box`, or a count, which gives the ids "0", "1", …. */
  readonly alternatives: number | readonly (string | Alternative)[] | Spec;
  /** `auto` if left out, which takes its form and scale from the study and the data. */
  readonly belief?: Spec | undefined;
  /** `auto` if left out. */
  readonly policy?: Spec | undefined;
  /** "maximize" if left out. */
  readonly goal?: Goal | undefined;
  /** "final" if left out. */
  readonly objective?: Objective | undefined;
  /** The decisions to be made, not counting `observations`. */
  readonly budget?: number | undefined;
  /** Fixes every random choice. Without one, each learner differs. */
  readonly seed?: number | string | undefined;
  /** Earlier data. */
  readonly observations?: readonly Observation[] | undefined;
  /** False keeps memory constant, but the belief can then not be swapped once it has data. */
  readonly history?: boolean | undefined;
  /** For outcomes such as clicks, where only the news is told and silence is an outcome too. */
  readonly window?: OutcomeWindow | undefined;
}

/** A study that names its belief. One that leaves it out is a `StudyInput`. */
export interface Study extends StudyInput {
  readonly belief: Spec;
}

export const observeShape = {
  context: field.features.optional(),
  period: field.string().optional(),
  against: field.list(field.string(), { minLength: 1 }).optional(),
  propensity: field.number({ above: 0, max: 1 }).optional(),
};

/** The choices that hold for a learner's whole life. */
export const settingsShape = {
  goal: field.oneOf("maximize", "minimize").default("maximize"),
  objective: field.oneOf("final", "cumulative").default("final"),
  budget: field.integer({ min: 0 }).optional(),
  seed: field.either(field.number(), field.string()).optional(),
  history: field.boolean().default(true),
  window: field
    .record({
      seconds: field.number({ above: 0 }).optional(),
      decisions: field.integer({ min: 1 }).optional(),
      outcome: field.number(),
    })
    .optional(),
};

export interface Settings {
  readonly goal: Goal;
  readonly objective: Objective;
  readonly budget: number | undefined;
  readonly seed: number | string;
  readonly history: boolean;
  readonly window?: OutcomeWindow | undefined;
}

export const studyField = field.record({
  // So that a study file which names its schema can be passed as it was parsed.
  $schema: field.string().optional(),
  alternatives: field.alternatives,
  belief: field.part("belief").default({ use: "auto" }),
  policy: field.part("policy").default({ use: "auto" }),
  ...settingsShape,
  observations: field
    .list(
      field.record({
        alternative: field.either(
          field.string(),
          field.features,
          field.dictionary(field.either(field.number(), field.string(), field.boolean())),
        ),
        outcome: field.unknown(),
        ...observeShape,
      }),
    )
    .default([]),
});
