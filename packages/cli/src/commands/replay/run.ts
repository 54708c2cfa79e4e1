import { replay } from "optilearn";
import { readLearnerChoices } from "../../parts/learner-choices.js";
import { readTable } from "../../tables/read-table.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { ReplayFlags } from "./command.js";
import { readLog } from "./read-log.js";
import { replayText } from "./replay-text.js";

export async function runReplay(
  path: string,
  flags: ReplayFlags,
  terminal: Terminal,
): Promise<void> {
  const { belief, study, plugins } = await readLearnerChoices(flags, terminal);
  const expected = [flags.alternative, flags.outcome, flags.propensity];
  const { log, locate } = readLog(await readTable(path, flags, expected, terminal), flags);
  const ids = (flags.alternatives ?? []).flatMap((list) => list.split(",").map((id) => id.trim()));
  const alternatives = [...new Set(ids)].filter((id) => id !== "");
  const { policy, goal, seed } = study;
  const { clip, draws, budget } = flags;
  const options = { policy, belief, alternatives, goal, seed, clip, draws, budget };
  const result = replay(log, { ...options, plugins, locate });
  for (const warning of result.warnings) terminal.warn(warning);
  if (flags.json) terminal.printJson(result);
  else terminal.print(replayText(result, flags.outcome));
}
