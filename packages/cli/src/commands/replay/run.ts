import { type LogRoles, readLog, readTable, type TableFormat } from "@optilearn/tables/internal";
import { replay } from "optilearn";
import { inputAt } from "../../files/input.js";
import { readLearnerChoices } from "../../parts/learner-choices.js";
import { callerAt } from "../../terminal/caller.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { LearnerFlags } from "../flags.js";
import { replayText } from "./replay-text.js";

export interface ReplayFlags extends LearnerFlags, LogRoles, TableFormat {
  readonly alternatives?: readonly string[];
  readonly clip?: number;
  readonly draws?: number;
  readonly budget?: number;
}

export async function runReplay(
  path: string,
  flags: ReplayFlags,
  terminal: Terminal,
): Promise<void> {
  const { belief, policy, goal, seed, plugins } = await readLearnerChoices(flags, terminal);
  const expected = [flags.alternative, flags.outcome, flags.propensity];
  const table = await readTable(inputAt(path, terminal), flags, expected, callerAt(terminal));
  const { log, locate } = readLog(table, flags);
  const ids = (flags.alternatives ?? []).flatMap((list) => list.split(",").map((id) => id.trim()));
  const alternatives = [...new Set(ids)].filter((id) => id !== "");
  const { clip, draws, budget } = flags;
  const options = { policy, belief, alternatives, goal, seed, clip, draws, budget };
  const result = replay(log, { ...options, plugins, locate });
  for (const warning of result.warnings) terminal.warn(warning);
  if (flags.json) terminal.printJson(result);
  else terminal.print(replayText(result, flags.outcome));
}
