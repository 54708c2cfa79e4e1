import { type Command, Option } from "commander";
import type { Terminal } from "../../terminal/terminal.js";
import {
  addColumnFlags,
  addLearnerFlags,
  addReportFlag,
  addTableFlags,
  wholeNumber,
} from "../flags.js";
import type { SuggestFlags } from "./run.js";

export function addSuggest(program: Command, terminal: Terminal): void {
  const outcome = new Option("--outcome <column>", "the results; empty means not yet run");
  const command = program
    .command("suggest")
    .description("name the next experiments to run from a table of candidates")
    .argument("<table>", "a CSV or .xlsx file with a row for each candidate; - for standard input")
    .addOption(outcome.conflicts(["successes", "trials"]))
    .option("--successes <column>", "for counts, with --trials, in place of --outcome")
    .option("--trials <column>", "how often each row was tried")
    .option("--period <column>", "compare rows within each period, such as a week")
    .option("--batch <n>", "how many to suggest (default: 1; counts: all)", wholeNumber(1, 10_000))
    .option("--allow-repeats", "a candidate may be run again")
    .option("--out <file>", "also write the suggestions as CSV, or as JSON to a .json file")
    .action(async (path: string, flags: SuggestFlags) => {
      await (await import("./run.js")).runSuggest(path, flags, terminal);
    });
  addReportFlag(command);
  addLearnerFlags(command);
  addColumnFlags(command);
  addTableFlags(command);
}
