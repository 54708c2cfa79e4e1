import type { Json } from "../json.js";
import type { InputsOf, Shape } from "../options/compound-fields.js";
import type { Spec } from "../options/spec.js";
import type { Memory } from "../policy/policy.js";
import type { PolicySetup } from "../registry/define.js";
import { definePart, type Definition, type PartFactory } from "../registry/part.js";

/** Stands in the place of any number in a policy's spec, and changes it as the run goes on. */
export interface Schedule extends Memory {
  /** Values that cover its range. Each is tried at construction, so that none fails mid-run. */
  readonly extremes: readonly number[];
  /** The value for the next decision, after `step` decisions. It changes nothing. */
  valueAt(step: number): number;
  /** Called after each decision. What it returns comes back as the note of that outcome. */
  decided?(step: number): Json;
}

/** Options in which any number may be a schedule. */
export type Schedulable<Input> = Input extends number
  ? Input | Spec
  : Input extends string | Spec | ((...parameters: never[]) => unknown)
    ? Input
    : Input extends ArrayLike<infer Item>
      ? ArrayLike<Schedulable<Item>>
      : { [Key in keyof Input]: Schedulable<Input[Key]> };

export function defineSchedule<Options extends Shape>(
  definition: Definition<Options, PolicySetup, Schedule>,
): PartFactory<InputsOf<Options>> {
  return definePart("schedule", definition);
}
