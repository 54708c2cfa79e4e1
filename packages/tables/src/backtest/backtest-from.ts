import type { Caller } from "../caller.js";
import { readMeasurements } from "../candidates/measurements.js";
import { readTable, type TableInput } from "../reading/read-table.js";
import { cellError } from "../reading/table.js";
import { counted } from "../text/words.js";
import { type Backtest, type BacktestOptions, playSearches } from "./searches.js";

/** Reads a table and replays the search on it. The options are already validated. */
export async function backtestFrom(
  input: TableInput,
  options: BacktestOptions,
  caller: Caller,
): Promise<Backtest> {
  const table = await readTable(input, options, [options.outcome], caller);
  const measurements = readMeasurements(table, options);
  const { candidates, counts, column, statuses } = measurements;

  const failed = new Set(
    [...statuses].flatMap(([row, status]) => (status === "failed" ? [candidates.ofRow[row]] : [])),
  );
  const hasResults = counts.some((count) => count > 0);
  const unmeasured = counts.findIndex(
    (count, candidate) => count === 0 && !(hasResults && failed.has(candidate)),
  );
  if (unmeasured >= 0) {
    const advice = "A backtest needs every candidate measured: delete the rows that were not run.";
    throw cellError(table, column, candidates.firstRow[unmeasured]!, "a result", advice);
  }
  const budget = Math.min(options.budget, counts.length);
  if (budget < options.budget) {
    const all = counted(budget, "candidate");
    caller.warn(
      "few-candidates",
      `${caller.setting("budget")} is ${options.budget}, but the table has only ${all}; measuring them all.`,
    );
  }
  if (candidates.features.length === 0) {
    caller.warn(
      "no-features",
      `${table.source} has no features, so no search can beat random search on it.`,
    );
  }

  return playSearches(measurements, { ...options, budget }, caller);
}
