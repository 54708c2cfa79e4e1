import type { Command } from "commander";
import type { Terminal } from "../../terminal/terminal.js";
import {
  addColumnFlags,
  addLearnerFlags,
  addReportFlag,
  addTableFlags,
  wholeNumber,
} from "../flags.js";
import type { BacktestFlags } from "./run.js";

export function addBacktest(program: Command, terminal: Terminal): void {
  const command = program
    .command("backtest")
    .description("replay the search on a fully measured table, beside random search")
    .argument("<table>", "a CSV or .xlsx file with every row measured; - for standard input")
    .requiredOption("--outcome <column>", "the results")
    .requiredOption("--budget <n>", "experiments in each run", wholeNumber(1))
    .option("--runs <n>", "searches to average over", wholeNumber(1, 1_000_000), 20)
    .action(async (path: string, flags: BacktestFlags) => {
      await (await import("./run.js")).runBacktest(path, flags, terminal);
    });
  addReportFlag(command);
  addLearnerFlags(command);
  addColumnFlags(command);
  addTableFlags(command);
}
