import type { Command } from "commander";
import type { Terminal } from "../../terminal/terminal.js";
import { addOutputFlags, wholeNumber } from "../flags.js";
import type { TuneFlags } from "./run.js";

export function addTune(program: Command, terminal: Terminal): void {
  const command = program
    .command("tune")
    .description("search a policy's options, and test the winner on fresh seeds")
    .argument("<experiment>", 'a JSON experiment with a "tune" section; - for standard input')
    .option("--seed <n>", "fixes every random choice, in place of the file's seed", wholeNumber(0))
    .option("--out <file>", "write the winning policy, for use as --policy")
    .option("--out-belief <file>", "write the winning belief, for use as --belief")
    .action(async (path: string, flags: TuneFlags) => {
      await (await import("./run.js")).runTune(path, flags, terminal);
    });
  addOutputFlags(command);
}
