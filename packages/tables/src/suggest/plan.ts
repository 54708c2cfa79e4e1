import type { Caller } from "../caller.js";
import { readCounts } from "../candidates/counts.js";
import { readMeasurements } from "../candidates/measurements.js";
import { readTable, type TableInput } from "../reading/read-table.js";
import { type ExperimentOptions, type ExperimentPlan, planExperiments } from "./experiments.js";
import { planTraffic, type TrafficOptions, type TrafficPlan } from "./traffic.js";

/** Reads a table and plans from it. The options are already validated. */
export async function planFrom(
  input: TableInput,
  options: ExperimentOptions | TrafficOptions,
  caller: Caller,
): Promise<ExperimentPlan | TrafficPlan> {
  if ("outcome" in options) {
    const table = await readTable(input, options, [options.outcome], caller);
    return planExperiments(readMeasurements(table, options), options, caller);
  }
  const table = await readTable(input, options, [options.successes, options.trials], caller);
  return planTraffic(readCounts(table, options), options, caller);
}
