import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { addBacktest } from "./commands/backtest/command.js";
import { addCompare } from "./commands/compare/command.js";
import { addList } from "./commands/list/command.js";
import { addPlugin, ChecksFailed } from "./commands/plugin/command.js";
import { addReplay } from "./commands/replay/command.js";
import { addStudy } from "./commands/study/command.js";
import { addSuggest } from "./commands/suggest/command.js";
import { addTune } from "./commands/tune/command.js";
import { addWorker } from "./commands/worker/command.js";
import { Terminal, type Streams } from "./terminal/terminal.js";

/** Each declares its flags, and imports the code that does the work only when it runs. */
const commands = [
  addSuggest,
  addBacktest,
  addCompare,
  addTune,
  addReplay,
  addStudy,
  addList,
  addPlugin,
  addWorker,
];

const failedChecks = 1;
const badInput = 2;

/** By name: `instanceof` would load the library for `--help`, and miss a plugin's own copy. */
function isBadInput(error: unknown): error is Error {
  return error instanceof Error && error.name === "OptilearnError";
}

/** Runs one command line and gives its exit status. Only a fault of our own is thrown. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const program = new Command("optilearn")
    .description("Decide what to try next.")
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.note(text.trimEnd()),
    });
  for (const add of commands) add(program, terminal);

  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : badInput;
    if (error instanceof ChecksFailed) return failedChecks;
    if (!isBadInput(error)) throw error;
    terminal.note(`error: ${error.message}`);
    return badInput;
  }
}
