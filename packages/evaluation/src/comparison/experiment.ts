import { field, type Objective, type Spec } from "@optilearn/core";

/** A policy with a name, a belief or both of its own. */
export interface Contender {
  readonly policy: Spec;
  readonly name?: string | undefined;
  readonly belief?: Spec | undefined;
}

/** A problem with a name, or with settings that differ from the experiment's. */
export interface Arena {
  readonly problem: Spec;
  readonly name?: string | undefined;
  readonly belief?: Spec | undefined;
  readonly budget?: number | undefined;
}

/** Every policy against every problem. All of it can be JSON. */
export interface Experiment {
  readonly name?: string | undefined;
  readonly problems: readonly (Spec | Arena)[];
  readonly policies: readonly (Spec | Contender)[];
  /** Decisions in each run. */
  readonly budget: number;
  /** 100 if left out. */
  readonly runs?: number | undefined;
  /** The problem's own if left out, or else "final". */
  readonly objective?: Objective | undefined;
  /** The first ranks the policies. If left out, they follow from the objective. */
  readonly metrics?: readonly Spec[] | undefined;
  /** A stopping rule that may end a run before its budget. */
  readonly stop?: Spec | undefined;
  /** 1 if left out. */
  readonly seed?: number | string | undefined;
}

const name = field.string().optional();
const belief = field.part("belief").optional();
const budget = field.integer({ min: 1 });

export const experimentShape = {
  $schema: field.string().optional(),
  name,
  problems: field.list(
    field.either(
      field.record({ problem: field.part("problem"), name, belief, budget: budget.optional() }),
      field.part("problem"),
    ),
    { minLength: 1 },
  ),
  policies: field.list(
    field.either(
      field.record({ policy: field.part("policy"), name, belief }),
      field.part("policy"),
    ),
    { minLength: 1 },
  ),
  budget: budget.about("Decisions in each run."),
  runs: field.integer({ min: 1, max: 10_000_000 }).default(100),
  objective: field.oneOf("final", "cumulative").optional(),
  metrics: field.list(field.part("metric"), { minLength: 1 }).optional(),
  stop: field.part("stopping-rule").optional(),
  seed: field.either(field.number(), field.string()).default(1),
};

export const experimentField = field.record(experimentShape);
