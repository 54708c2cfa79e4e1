import { decode, field } from "@optilearn/core";
import { collectingWarnings } from "../caller.js";
import { tableShape } from "../option-fields.js";
import type { TableSource } from "../options.js";
import { tableInput } from "../reading/table-input.js";
import type { WithWarnings } from "../warnings.js";
import { backtestFrom } from "./backtest-from.js";
import type { Backtest, BacktestOptions } from "./searches.js";

const optionsField = field.record({
  outcome: field.string(),
  budget: field.integer({ min: 1 }),
  runs: field.integer({ min: 1, max: 1_000_000 }).optional(),
  onProgress: field.callback().optional(),
  ...tableShape,
});

/** Replays the search on a fully measured table, beside random search. */
export async function backtest(
  table: TableSource,
  options: BacktestOptions,
): Promise<WithWarnings<Backtest>> {
  const checked = decode(optionsField, options, "options") as BacktestOptions;
  return collectingWarnings((caller) => backtestFrom(tableInput(table, checked), checked, caller));
}
