import { decode, field, OptilearnError } from "@optilearn/core";
import { collectingWarnings } from "../caller.js";
import { tableShape } from "../option-fields.js";
import type { TableSource } from "../options.js";
import { tableInput } from "../reading/table-input.js";
import type { WithWarnings } from "../warnings.js";
import type { ExperimentOptions, ExperimentPlan } from "./experiments.js";
import { planFrom } from "./plan.js";
import type { TrafficOptions, TrafficPlan } from "./traffic.js";

const column = field.string().optional();

const optionsField = field.record({
  outcome: column,
  successes: column,
  trials: column,
  period: column,
  batch: field.integer({ min: 1, max: 10_000 }).optional(),
  allowRepeats: field.boolean().optional(),
  ...tableShape,
});

function readOptions(given: unknown): ExperimentOptions | TrafficOptions {
  const options = decode(optionsField, given, "options");
  const counts = [options.successes, options.trials].filter((name) => name !== undefined);
  if (counts.length === (options.outcome === undefined ? 2 : 0)) {
    return options as ExperimentOptions | TrafficOptions;
  }
  const message = 'Name the results: give either "outcome", or both "successes" and "trials".';
  throw new OptilearnError("invalid-option", message);
}

/** The rows to run next. A row is a candidate, and rows with equal features are replicates. */
export function suggest(
  table: TableSource,
  options: ExperimentOptions,
): Promise<WithWarnings<ExperimentPlan>>;
/** How to share the coming traffic among rows of successes and trials. */
export function suggest(
  table: TableSource,
  options: TrafficOptions,
): Promise<WithWarnings<TrafficPlan>>;
export async function suggest(
  table: TableSource,
  given: ExperimentOptions | TrafficOptions,
): Promise<WithWarnings<ExperimentPlan | TrafficPlan>> {
  const options = readOptions(given);
  return collectingWarnings((caller) => planFrom(tableInput(table, options), options, caller));
}
