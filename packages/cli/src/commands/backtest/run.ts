import {
  backtestFrom,
  collectingWarnings,
  type ColumnRoles,
  type TableFormat,
} from "@optilearn/tables/internal";
import { inputAt } from "../../files/input.js";
import { checkReportPath } from "../../files/report-path.js";
import { writeOutput } from "../../files/write-output.js";
import { readLearnerChoices } from "../../parts/learner-choices.js";
import { callerAt } from "../../terminal/caller.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { LearnerFlags } from "../flags.js";
import { backtestText } from "./backtest-text.js";

export interface BacktestFlags extends LearnerFlags, ColumnRoles, TableFormat {
  readonly outcome: string;
  readonly budget: number;
  readonly runs: number;
  readonly report?: string;
}

export async function runBacktest(
  path: string,
  flags: BacktestFlags,
  terminal: Terminal,
): Promise<void> {
  if (flags.report !== undefined) await checkReportPath(flags.report, path);
  const choices = await readLearnerChoices(flags, terminal);
  let progress: ((done: number) => void) | undefined;
  const onProgress = (done: number, total: number): void =>
    (progress ??= terminal.progress("backtest", total))(done);
  const options = { ...flags, ...choices, onProgress, details: flags.report !== undefined };
  const result = await collectingWarnings(
    (caller) => backtestFrom(inputAt(path, terminal), options, caller),
    callerAt(terminal),
  );
  if (flags.json) terminal.printJson({ ...result, details: undefined });
  else terminal.print(backtestText(result));
  if (flags.report === undefined) return;
  const { backtestReport } = await import("@optilearn/reports");
  await writeOutput(flags.report, backtestReport(result));
}
