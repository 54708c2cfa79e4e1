import { type Command, InvalidArgumentError } from "commander";
import type { Terminal } from "../../terminal/terminal.js";
import { addLearnerFlags, addTableFlags, repeatable, wholeNumber } from "../flags.js";
import type { ReplayFlags } from "./run.js";

function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Expected a number above 0.");
}

export function addReplay(program: Command, terminal: Terminal): void {
  const more = (text: string, earlier?: readonly string[] | false): string[] =>
    repeatable(text, earlier || []);
  const command = program
    .command("replay")
    .description("estimate from a log what another policy would have earned")
    .argument("<log>", "a CSV, .xlsx or JSON Lines file, oldest row first; - for standard input")
    .option("--alternative <column>", "what was chosen", "alternative")
    .option("--outcome <column>", "what it gave", "outcome")
    .option("--propensity <column>", "the probability with which it was chosen", "propensity")
    .option("--context <columns>", 'known before choosing; by default, a column "context"', more)
    .option("--no-context", 'leave out the column "context"')
    .option("--categorical <columns>", "to take as categories, exactly as written", repeatable)
    .option("--alternatives <ids>", "those the log may lack, separated by commas", repeatable)
    .option("--clip <weight>", "the largest weight allowed", positiveNumber)
    .option("--draws <n>", "choices sampled per row, if need be", wholeNumber(1, 1_000_000))
    .option("--budget <n>", "the horizon that the policy plans for", wholeNumber(1))
    .action(async (path: string, flags: ReplayFlags) => {
      await (await import("./run.js")).runReplay(path, flags, terminal);
    });
  addLearnerFlags(command);
  addTableFlags(command);
}
