import { readMeasurements } from "../../candidates/measurements.js";
import { checkReportPath } from "../../files/report-path.js";
import { writeOutput } from "../../files/write-output.js";
import { readLearnerChoices } from "../../parts/learner-choices.js";
import { readTable } from "../../tables/read-table.js";
import { cellError } from "../../tables/table.js";
import type { Terminal } from "../../terminal/terminal.js";
import { counted } from "../../terminal/text.js";
import { backtest } from "./backtest.js";
import { backtestText } from "./backtest-text.js";
import type { BacktestFlags } from "./command.js";

export async function runBacktest(
  path: string,
  flags: BacktestFlags,
  terminal: Terminal,
): Promise<void> {
  if (flags.report !== undefined) await checkReportPath(flags.report, path);
  const choices = await readLearnerChoices(flags, terminal);
  const table = await readTable(path, flags, [flags.outcome], terminal);
  const measurements = readMeasurements(table, flags);
  const { candidates, counts, column } = measurements;

  const unmeasured = counts.indexOf(0);
  if (unmeasured >= 0) {
    const advice = "A backtest needs every candidate measured: delete the rows that were not run.";
    throw cellError(table, column, candidates.firstRow[unmeasured]!, "a result", advice);
  }
  const budget = Math.min(flags.budget, counts.length);
  if (budget < flags.budget) {
    const all = counted(budget, "candidate");
    terminal.warn(
      `--budget is ${flags.budget}, but the table has only ${all}; measuring them all.`,
    );
  }
  if (candidates.features.length === 0) {
    terminal.warn(`${table.source} has no features, so no search can beat random search on it.`);
  }

  const progress = terminal.progress("backtest", flags.runs * budget);
  const picks = new Float64Array(counts.length);
  const result = backtest(
    measurements,
    choices,
    { budget, runs: flags.runs },
    (done, candidate) => {
      picks[candidate]!++;
      progress(done);
    },
  );
  if (flags.json) terminal.printJson(result);
  else terminal.print(backtestText(result));
  if (flags.report === undefined) return;
  const { backtestReport } = await import("../../report/backtest-report.js");
  await writeOutput(flags.report, backtestReport(result, measurements, picks));
}
