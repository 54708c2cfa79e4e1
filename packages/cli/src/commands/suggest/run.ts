import { OptilearnError } from "@optilearn/core";
import { readCounts } from "../../candidates/counts.js";
import { readMeasurements } from "../../candidates/measurements.js";
import { checkReportPath } from "../../files/report-path.js";
import { checkNotInput, writeOutput } from "../../files/write-output.js";
import { readLearnerChoices } from "../../parts/learner-choices.js";
import { readTable } from "../../tables/read-table.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { SuggestFlags } from "./command.js";
import { experimentsText } from "./experiments-text.js";
import { planExperiments } from "./experiments.js";
import { suggestionsCsv } from "./rows.js";
import { trafficText } from "./traffic-text.js";
import { planTraffic } from "./traffic.js";

function resultColumns({ outcome, successes, trials }: SuggestFlags): [string] | [string, string] {
  if (outcome !== undefined) return [outcome];
  if (successes !== undefined && trials !== undefined) return [successes, trials];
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
  const table = await readTable(path, flags, columns, terminal);

  let answer;
  if (columns.length === 1) {
    const measurements = readMeasurements(table, { ...flags, outcome: columns[0] });
    const { plan, learner } = planExperiments(measurements, choices, flags, terminal.warn);
    const figures = plan.suggestions.map(({ mean, sd }) => [mean, sd]);
    const titles = [`predicted ${plan.outcome}`, "sd"];
    const report = async (): Promise<string> => {
      const { experimentsReport } = await import("../../report/experiments-report.js");
      return experimentsReport(plan, measurements, learner, choices.plugins);
    };
    answer = { plan, text: () => experimentsText(plan), report, titles, figures };
  } else {
    const counts = readCounts(table, { ...flags, successes: columns[0], trials: columns[1] });
    const plan = planTraffic(counts, choices, flags.batch);
    const figures = plan.suggestions.map((s) => [s.mean, s.sd, s.probabilityBest, s.share]);
    const titles = ["rate", "sd", "chance of being best", "share"];
    const report = async (): Promise<string> =>
      (await import("../../report/traffic-report.js")).trafficReport(plan);
    answer = { plan, text: () => trafficText(plan), report, titles, figures };
  }

  const { plan, text, report, titles, figures } = answer;
  if (flags.out !== undefined) {
    const content = /\.json$/i.test(flags.out)
      ? `${JSON.stringify(plan, null, 2)}\n`
      : suggestionsCsv(plan, titles, figures);
    await writeOutput(flags.out, content);
  }
  if (flags.json) terminal.printJson(plan);
  else terminal.print(text());
  if (flags.report !== undefined) await writeOutput(flags.report, await report());
}
