import type { Command } from "commander";
import type { Terminal } from "../../terminal/terminal.js";
import { addOutputFlags, addReportFlag, wholeNumber } from "../flags.js";
import type { CompareFlags } from "./run.js";

export function addCompare(program: Command, terminal: Terminal): void {
  const command = program
    .command("compare")
    .description("play policies against problems, and rank them")
    .argument("<experiment>", "a JSON file of problems and policies; - for standard input")
    .option("--runs <n>", "runs of each policy, in place of the file's", wholeNumber(1, 10_000_000))
    .option("--seed <n>", "fixes every random choice, in place of the file's", wholeNumber(0))
    .option(
      "--workers <n>",
      "threads to play on (default: one per core, if the experiment is long)",
      wholeNumber(0, 256),
    )
    .option("--queue <url>", "share the runs with `optilearn worker`, through PostgreSQL")
    .action(async (path: string, flags: CompareFlags) => {
      await (await import("./run.js")).runCompare(path, flags, terminal);
    });
  addReportFlag(command);
  addOutputFlags(command);
}
