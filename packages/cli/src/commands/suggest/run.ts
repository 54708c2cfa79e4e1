import { OptilearnError } from "@optilearn/core";
import {
  collectingWarnings,
  type ColumnRoles,
  planFrom,
  type TableFormat,
} from "@optilearn/tables/internal";
import { inputAt } from "../../files/input.js";
import { checkReportPath } from "../../files/report-path.js";
import { checkNotInput, writeOutput } from "../../files/write-output.js";
import { readLearnerChoices } from "../../parts/learner-choices.js";
import { callerAt } from "../../terminal/caller.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { LearnerFlags } from "../flags.js";
import { experimentsText } from "./experiments-text.js";
import { experimentsCsv, trafficCsv } from "./suggestions-csv.js";
import { trafficText } from "./traffic-text.js";

export interface SuggestFlags extends LearnerFlags, ColumnRoles, TableFormat {
  readonly outcome?: string;
  readonly successes?: string;
  readonly trials?: string;
  readonly period?: string;
  readonly batch?: number;
  readonly allowRepeats?: boolean;
  readonly out?: string;
  readonly report?: string;
}

function resultColumns({
  outcome,
  successes,
  trials,
}: SuggestFlags): { outcome: string } | { successes: string; trials: string } {
  if (outcome !== undefined) return { outcome };
  if (successes !== undefined && trials !== undefined) return { successes, trials };
  throw new OptilearnError(
    "invalid-option",
    "Name the results: give --outcome COLUMN, or both --successes COLUMN and --trials COLUMN.",
  );
}

async function checkOut(out: string, table: string): Promise<void> {
  if (/\.xlsx?$/i.test(out)) {
    throw new OptilearnError(
      "invalid-option",
      "--out writes CSV or JSON. Name a .csv or .json file.",
    );
  }
  await checkNotInput(out, table);
}

export async function runSuggest(
  path: string,
  flags: SuggestFlags,
  terminal: Terminal,
): Promise<void> {
  const columns = resultColumns(flags);
  if (flags.out !== undefined) await checkOut(flags.out, path);
  if (flags.report !== undefined) await checkReportPath(flags.report, path, flags.out);
  const choices = await readLearnerChoices(flags, terminal);
  const options = { ...flags, ...columns, ...choices, details: flags.report !== undefined };
  const plan = await collectingWarnings(
    (caller) => planFrom(inputAt(path, terminal), options, caller),
    callerAt(terminal),
  );

  const shown = { ...plan, details: undefined };
  if (flags.out !== undefined) {
    const csv = (): string => ("outcome" in plan ? experimentsCsv(plan) : trafficCsv(plan));
    const content = /\.json$/i.test(flags.out) ? `${JSON.stringify(shown, null, 2)}\n` : csv();
    await writeOutput(flags.out, content);
  }
  if (flags.json) terminal.printJson(shown);
  else terminal.print("outcome" in plan ? experimentsText(plan) : trafficText(plan));
  if (flags.report === undefined) return;
  const { suggestionReport } = await import("@optilearn/reports");
  await writeOutput(flags.report, suggestionReport(plan));
}
