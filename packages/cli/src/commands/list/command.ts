import type { Command } from "commander";
import type { Terminal } from "../../terminal/terminal.js";
import { addOutputFlags, type OutputFlags } from "../flags.js";

export function addList(program: Command, terminal: Terminal): void {
  const command = program
    .command("list")
    .description("show the beliefs, policies and other parts, with their options")
    .argument("[id]", "show only this part, or this kind of part")
    .action(async (id: string | undefined, flags: OutputFlags) => {
      await (await import("./run.js")).runList(id, flags, terminal);
    });
  addOutputFlags(command);
}
