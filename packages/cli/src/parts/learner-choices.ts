import { statSync } from "node:fs";
import { OptilearnError, type Plugin } from "@optilearn/core";
import type { LearnerFlags } from "../commands/flags.js";
import { readJson } from "../files/read-json.js";
import type { Terminal } from "../terminal/terminal.js";
import { loadPlugins } from "./load-plugins.js";

export interface PartChoice {
  readonly use: string;
  readonly [option: string]: unknown;
}

/** What the shared flags say about a learner. */
export interface LearnerChoices {
  readonly belief?: PartChoice;
  readonly study: {
    readonly policy?: PartChoice;
    readonly goal: "maximize" | "minimize";
    readonly seed: number;
    readonly history: false;
  };
  readonly plugins: Plugin[];
}

/** An id, or a JSON file such as `{ "use": "normal", "sd": 2 }`. The registry checks the options. */
export async function readPartChoice(text: string, terminal: Terminal): Promise<PartChoice> {
  const isPath =
    /\.json$|^[./~]|\\/i.test(text) || statSync(text, { throwIfNoEntry: false })?.isFile();
  if (!isPath) return { use: text.toLowerCase() };
  const choice = (await readJson(text, terminal)) as Partial<PartChoice> | null;
  if (typeof choice?.use === "string") return choice as PartChoice;
  throw new OptilearnError(
    "invalid-file",
    `${text}: expected an object whose "use" is an id, such as { "use": "thompson" }.`,
  );
}

export async function readLearnerChoices(
  flags: LearnerFlags,
  terminal: Terminal,
): Promise<LearnerChoices> {
  const read = async (text?: string): Promise<PartChoice | undefined> =>
    text === undefined ? undefined : readPartChoice(text, terminal);
  const belief = await read(flags.belief);
  const policy = await read(flags.policy);
  const goal = flags.minimize ? "minimize" : "maximize";
  return {
    belief,
    study: { ...(policy && { policy }), goal, seed: flags.seed, history: false },
    plugins: await loadPlugins(flags.plugin),
  };
}
