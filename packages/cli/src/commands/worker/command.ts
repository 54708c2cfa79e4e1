import { type Command, Option } from "commander";
import type { Terminal } from "../../terminal/terminal.js";
import { repeatable, wholeNumber } from "../flags.js";
import type { WorkerFlags } from "./run.js";

/** Commander would repeat a refused value, and here that may be the URL with its password. */
function seconds(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : NaN;
}

export function addWorker(program: Command, terminal: Terminal): void {
  program
    .command("worker")
    .description("play the runs that `compare --queue` posts")
    .argument("[url]", "the same as --queue")
    .option("--queue <url>", "the PostgreSQL database that holds the queue")
    .option("--workers <n>", "threads to play on (default: one per core)", wholeNumber(1, 256))
    .addOption(
      new Option("--exit-when-idle [seconds]", "leave after this long with no work")
        .preset("5")
        .argParser(seconds),
    )
    .option("--plugin <module>", "load a plugin from a path or a package; repeatable", repeatable)
    .action(async (url: string | undefined, flags: WorkerFlags) => {
      await (await import("./run.js")).runWorker(url, flags, terminal);
    });
}
