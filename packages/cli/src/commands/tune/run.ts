import { resolve } from "node:path";
import { OptilearnError } from "@optilearn/core";
import { oneLine } from "@optilearn/tables/internal/text";
import { tune, type TuningExperiment, type TuningResult } from "optilearn";
import { namingFile, readExperiment } from "../../experiments/read-experiment.js";
import { checkNotInput, writeOutput } from "../../files/write-output.js";
import { loadPlugins } from "../../parts/load-plugins.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { OutputFlags } from "../flags.js";
import { failuresIn, tuningText } from "./tuning-text.js";

export interface TuneFlags extends OutputFlags {
  readonly seed?: number;
  readonly out?: string;
  readonly outBelief?: string;
}

async function checkOutputs(
  path: string,
  given: TuningExperiment,
  flags: TuneFlags,
): Promise<void> {
  const files = [flags.out, flags.outBelief].filter((file) => file !== undefined);
  if (files.length === 0) return;
  if ([given.problems, given.policies].some((list) => Array.isArray(list) && list.length > 1)) {
    const message =
      "An output file holds one winner, but each problem and policy has its own. Keep one of each, or use --json.";
    throw new OptilearnError("invalid-option", message);
  }
  if (new Set(files.map((file) => resolve(file))).size < files.length) {
    throw new OptilearnError("invalid-option", "--out and --out-belief name the same file.");
  }
  for (const file of files) await checkNotInput(file, path);
}

async function writeWinner(
  { winner }: TuningResult,
  flags: TuneFlags,
  terminal: Terminal,
): Promise<void> {
  const write = (file: string, spec: unknown): Promise<void> =>
    writeOutput(file, `${JSON.stringify(spec, null, 2)}\n`);
  if (flags.out !== undefined) await write(flags.out, winner.policy);
  if (flags.outBelief !== undefined) await write(flags.outBelief, winner.belief);
  else if (flags.out && Object.keys(winner.values).some((key) => key.startsWith("belief"))) {
    terminal.warn("--out holds only the policy; --out-belief writes the tuned belief.");
  }
}

export async function runTune(path: string, flags: TuneFlags, terminal: Terminal): Promise<void> {
  const given = (await readExperiment(path, terminal)) as TuningExperiment;
  await checkOutputs(path, given, flags);
  const plugins = await loadPlugins(flags.plugin);
  const progress = terminal.progress("tune", 1);
  const onProgress = (done: number, total: number): void => progress(done / total);
  const experiment = { ...given, seed: flags.seed ?? given.seed };
  const tuning = namingFile(path, () => tune(experiment, { plugins, onProgress }));

  // Printed first, so that a file that cannot be written does not cost the answer.
  if (flags.json) terminal.printJson(tuning);
  else terminal.print(tuningText(tuning));
  for (const line of tuning.results.flatMap(failuresIn)) terminal.warn(oneLine(line));
  for (const { policy, problem, winner } of tuning.results) {
    for (const { message } of winner.warnings ?? [])
      terminal.warn(oneLine(`${policy} on ${problem}: ${message}`));
  }
  const lost = tuning.results.find(({ winner, runs }) => winner.failedRuns === runs);
  if (lost) {
    const message = `No setting of ${lost.policy} finished a run on ${lost.problem}.`;
    throw new OptilearnError("part-failed", oneLine(message));
  }
  await writeWinner(tuning.results[0]!, flags, terminal);
}
