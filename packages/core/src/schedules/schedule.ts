import type { Json } from "../json.js";
import type { InputsOf, Shape } from "../options/compound-fields.js";
import type { Memory } from "../policy/policy.js";
import type { PolicySetup } from "../registry/define.js";
import { definePart, type Definition, type PartFactory } from "../registry/definition.js";

/** Stands in the place of any number in a policy's spec, and changes it as the run goes on. */
export interface Schedule extends Memory {
  /** Values that cover its range. Each is tried at construction, so that none fails mid-run. */
  readonly extremes: readonly number[];
  /** The value for the next decision, after `step` decisions. It changes nothing. */
  valueAt(step: number): number;
  /** Called after each decision. What it returns comes back as the note of that outcome. */
  decided?(step: number): Json;
}

export function defineSchedule<Options extends Shape>(
  definition: Definition<Options, PolicySetup, Schedule>,
): PartFactory<InputsOf<Options>> {
  return definePart("schedule", definition);
}
