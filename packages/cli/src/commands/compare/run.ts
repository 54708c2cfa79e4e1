import { availableParallelism } from "node:os";
import { OptilearnError } from "@optilearn/core";
import { oneLine } from "@optilearn/tables/internal/text";
import type { Comparison, Experiment } from "optilearn";
import { playInThreads } from "../../experiments/play-in-threads.js";
import {
  playHere,
  playHereUnlessLong,
  type PlayJobs,
  tournamentOf,
} from "../../experiments/play-jobs.js";
import { namingFile, readExperiment } from "../../experiments/read-experiment.js";
import { checkReportPath } from "../../files/report-path.js";
import { writeOutput } from "../../files/write-output.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { OutputFlags } from "../flags.js";
import { comparisonText, failuresOf } from "./comparison-text.js";

export interface CompareFlags extends OutputFlags {
  readonly workers?: number;
  readonly queue?: string;
  readonly runs?: number;
  readonly seed?: number;
  readonly report?: string;
}

async function playerFor({ workers, queue }: CompareFlags, terminal: Terminal): Promise<PlayJobs> {
  const threads = workers ?? availableParallelism();
  if (queue !== undefined) {
    return (await import("../../queue/play-in-queue.js")).playInQueue(queue, threads, terminal);
  }
  if (threads === 0) {
    const message = "--workers 0 leaves every run to a queue. Give --queue, or 1 worker or more.";
    throw new OptilearnError("invalid-option", message);
  }
  if (threads === 1) return playHere;
  return workers ? playInThreads(threads) : playHereUnlessLong(playInThreads(threads));
}

function reportFailures({ results }: Comparison, terminal: Terminal): void {
  for (const result of results) {
    for (const line of failuresOf(result)) terminal.warn(`On ${oneLine(result.name)}, ${line}`);
    for (const { name, warnings = [] } of result.policies) {
      for (const { message } of warnings)
        terminal.warn(oneLine(`On ${result.name}, ${name}: ${message}`));
    }
  }
  const lost = results.find(({ policies }) => policies.every(({ failedRuns }) => failedRuns > 0));
  if (lost) throw new OptilearnError("part-failed", `Every policy threw on ${oneLine(lost.name)}.`);
}

export async function runCompare(
  path: string,
  flags: CompareFlags,
  terminal: Terminal,
): Promise<void> {
  if (flags.report !== undefined) await checkReportPath(flags.report, path);
  const playJobs = await playerFor(flags, terminal);
  const given = (await readExperiment(path, terminal)) as Experiment;
  const experiment = { ...given, runs: flags.runs ?? given.runs, seed: flags.seed ?? given.seed };
  const spec = { experiment, plugins: flags.plugin ?? [] };
  const tournament = await tournamentOf(spec, (make) => namingFile(path, make));

  const { jobs } = tournament;
  const progress = terminal.progress("compare", jobs.length);
  let done = 0;
  await playJobs({ spec, tournament, jobs }, (result) => {
    tournament.accept(result);
    progress(++done);
  });

  const comparison = tournament.finish();
  if (flags.json) terminal.printJson(comparison);
  else terminal.print(comparisonText(comparison));
  if (flags.report !== undefined) {
    const { comparisonReport } = await import("@optilearn/reports");
    await writeOutput(flags.report, comparisonReport(comparison));
  }
  reportFailures(comparison, terminal);
}
