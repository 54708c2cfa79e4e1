import type { Command } from "commander";
import type { Terminal } from "../../terminal/terminal.js";
import { addOutputFlags, type OutputFlags } from "../flags.js";

/** Thrown once the report is printed, for the sake of the exit status. */
export class ChecksFailed extends Error {}

export function addPlugin(program: Command, terminal: Terminal): void {
  const plugin = program.command("plugin").description("start a plugin, or check one");
  plugin
    .command("new")
    .description("write a package with a working policy, a test and a README")
    .argument("<dir>", "a new or empty folder; its name gives the package's and the policy's")
    .action(async (folder: string) => {
      await (await import("./new/run.js")).runNew(folder, terminal);
    });
  const check = plugin
    .command("check")
    .description("run the conformance checks, and say how to mend what fails")
    .argument("<path>", "a package's folder, a module, or an installed package")
    .action(async (path: string, flags: OutputFlags) => {
      const hasPassed = await (await import("./check/run.js")).runCheck(path, flags, terminal);
      if (!hasPassed) throw new ChecksFailed();
    });
  addOutputFlags(check);
}
