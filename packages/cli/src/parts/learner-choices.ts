import { statSync } from "node:fs";
import { type Goal, OptilearnError, type Plugin, type Spec } from "@optilearn/core";
import type { LearnerFlags } from "../commands/flags.js";
import { readJson } from "../files/read-json.js";
import type { Terminal } from "../terminal/terminal.js";
import { loadPlugins } from "./load-plugins.js";

/** What the shared flags say about a learner. */
export interface LearnerChoices {
  readonly belief: Spec | undefined;
  readonly policy: Spec | undefined;
  readonly goal: Goal;
  readonly seed: number;
  readonly plugins: Plugin[];
}

/** An id, or a JSON file such as `{ "use": "normal", "sd": 2 }`. The registry checks the options. */
export async function readPartChoice(text: string, terminal: Terminal): Promise<Spec> {
  const isPath =
    /\.json$|^[./~]|\\/i.test(text) || statSync(text, { throwIfNoEntry: false })?.isFile();
  if (!isPath) return { use: text.toLowerCase() };
  const choice = (await readJson(text, terminal)) as Partial<Spec> | null;
  if (typeof choice?.use === "string") return choice as Spec;
  throw new OptilearnError(
    "invalid-file",
    `${text}: expected an object whose "use" is an id, such as { "use": "thompson" }.`,
  );
}

export async function readLearnerChoices(
  flags: LearnerFlags,
  terminal: Terminal,
): Promise<LearnerChoices> {
  const read = async (text?: string): Promise<Spec | undefined> =>
    text === undefined ? undefined : readPartChoice(text, terminal);
  const belief = await read(flags.belief);
  const policy = await read(flags.policy);
  const goal = flags.minimize ? "minimize" : "maximize";
  return {
    belief,
    policy,
    goal,
    seed: flags.seed,
    plugins: await loadPlugins(flags.plugin),
  };
}
