import { field, type Json } from "@optilearn/core";
import { type Experiment, experimentShape } from "../comparison/experiment.js";

/** Where to look for one option: a range, some choices, or around the start of a list of numbers. */
export type TunedParameter =
  | {
      readonly min: number;
      readonly max: number;
      readonly scale?: "linear" | "log" | undefined;
      readonly integer?: boolean | undefined;
    }
  | readonly Json[]
  | { readonly step: number; readonly min?: number | undefined; readonly max?: number | undefined };

export interface TuningSettings {
  /** By path, such as `policy.theta`, `policy.scorer.weights[1]` or `belief.noiseSd`. */
  readonly parameters: Readonly<Record<string, TunedParameter>>;
  /** If left out, it follows from the number of parameters. */
  readonly search?: "learner" | "cross-entropy" | undefined;
  /** How many settings to try. If left out, it follows from the search. */
  readonly candidates?: number | undefined;
  /** Runs for each candidate. 50 if left out. */
  readonly runs?: number | undefined;
}

/** Its own `runs` are those of the final test, which the search never sees. */
export interface TuningExperiment extends Experiment {
  readonly tune: TuningSettings;
}

export const rangeField = field.record({
  min: field.number(),
  max: field.number(),
  scale: field.oneOf("linear", "log").default("linear"),
  integer: field.boolean().default(false),
});

export const choicesField = field.list(field.unknown(), { minLength: 1 });

export const vectorField = field.record({
  step: field.number({ above: 0 }),
  min: field.number().optional(),
  max: field.number().optional(),
});

export const tuningField = field.record({
  ...experimentShape,
  tune: field.record({
    parameters: field.dictionary(field.unknown()),
    search: field.oneOf("learner", "cross-entropy").optional(),
    candidates: field.integer({ min: 2, max: 1_000_000 }).optional(),
    runs: field.integer({ min: 1, max: 10_000_000 }).default(50),
  }),
});
