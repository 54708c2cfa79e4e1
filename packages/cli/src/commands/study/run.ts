import { type Features, OptilearnError, type Registry, type StudyInput } from "@optilearn/core";
import type { Warning } from "@optilearn/core";
import {
  backUpStore,
  type CopiedStudy,
  type DurableStudy,
  type FailureEntry,
  type LogEntry,
} from "@optilearn/store";
import { openStore, redactLocation, restoreStore, type Store } from "@optilearn/store";
import { counted, quoted } from "@optilearn/tables/internal/text";
import { createLearner, createRegistry } from "optilearn";
import { namingFile } from "../../experiments/read-experiment.js";
import { readJson } from "../../files/read-json.js";
import { checkNotInput, writeOutput } from "../../files/write-output.js";
import { readPartChoice } from "../../parts/learner-choices.js";
import { loadPlugins } from "../../parts/load-plugins.js";
import type { Terminal } from "../../terminal/terminal.js";
import { readContext, readOutcome, readQuestion, structureIn } from "./arguments.js";
import type { StudyFlags } from "./flags.js";
import { asCsv, asJsonLines, logRows } from "./log-rows.js";
import { decisionsText, explanationText, partsText } from "./study-text.js";
import { recommendationText, warningText } from "./study-text.js";

interface Call {
  readonly flags: StudyFlags;
  readonly terminal: Terminal;
}

async function registryFor({ flags }: Call): Promise<Registry> {
  return createRegistry({ plugins: await loadPlugins(flags.plugin) });
}

async function inStore<Result>(
  call: Call,
  act: (store: Store) => Promise<Result>,
): Promise<Result> {
  const registry = await registryFor(call);
  const store = await openStore(call.flags.store, { registry, create: false });
  try {
    return await act(store);
  } finally {
    await store.close();
  }
}

function inStudy<Result>(
  call: Call,
  act: (study: DurableStudy) => Promise<Result>,
): Promise<Result> {
  return inStore(call, async (store) => act(await store.open(call.flags.name)));
}

function warn({ terminal }: Call, warnings: readonly Warning[]): void {
  for (const warning of warnings) terminal.warn(warningText(warning));
}

function show({ flags, terminal }: Call, value: unknown, text: () => string): void {
  if (flags.json) terminal.printJson(value);
  else terminal.print(text());
}

async function readStudy(path: string, { flags, terminal }: Call): Promise<StudyInput> {
  const given = await readJson(path, terminal);
  if (typeof given !== "object" || given === null || Array.isArray(given))
    return given as StudyInput;
  const study = given as StudyInput;
  return flags.seed === undefined ? study : { ...study, seed: flags.seed };
}

async function create(call: Call, path: string): Promise<void> {
  const { store: location, name } = call.flags;
  const study = await readStudy(path, call);
  const registry = await registryFor(call);
  // Before the store is opened, so that a faulty study leaves no file behind.
  const parts = namingFile(path, () => createLearner(study, { registry })).describe();
  const store = await openStore(location, { registry, create: true });
  await store.create(name, study).finally(() => store.close());
  const said = `Created ${quoted(name)} in ${redactLocation(location)}.`;
  show(call, { name, ...parts }, () =>
    parts.pickedBelief ? `${said}\n${partsText(parts)}` : said,
  );
}

async function ask(call: Call): Promise<void> {
  const { batch, distinct } = call.flags;
  const options = { ...readQuestion(call.flags), distinct };
  const decisions = await inStudy(call, async (study) =>
    batch ? study.askBatch(batch, options) : [await study.ask(readQuestion(call.flags))],
  );
  show(call, batch ? decisions : decisions[0], () => decisionsText(decisions));
}

async function tell(call: Call, id: string, text: string): Promise<void> {
  const outcome = readOutcome(text);
  const window = await inStudy(call, (study) => study.tell(id, outcome).then(() => study.window));
  const said = `Decision ${id} has the outcome ${JSON.stringify(outcome)}`;
  const proviso = window ? ", unless its window had closed or held another" : "";
  show(call, { id, outcome }, () => `${said}${proviso}.`);
}

async function fail(call: Call, id: string, reason?: string): Promise<void> {
  await inStudy(call, (study) => study.fail(id, reason));
  show(call, { id, failed: reason ?? true }, () => `Decision ${id} has failed.`);
}

async function observe(call: Call, tried: string, text: string): Promise<void> {
  const alternative = (structureIn(tried) as Features | undefined) ?? tried;
  const outcome = /^failed$/i.test(text) ? { failed: true as const } : readOutcome(text);
  const context = readContext(call.flags);
  const { period, key } = call.flags;
  await inStudy(call, (study) => study.observe(alternative, outcome, { context, period, key }));
  const said = `Observed ${JSON.stringify(outcome)} for ${JSON.stringify(alternative)}.`;
  show(call, { alternative, outcome, context, period }, () => said);
}

async function pending(call: Call): Promise<void> {
  const decisions = await inStudy(call, (study) => study.pending());
  show(call, decisions, () => decisionsText(decisions));
}

async function abandon(call: Call, id: string): Promise<void> {
  await inStudy(call, (study) => study.abandon(id));
  show(call, { id, abandoned: true }, () => `Decision ${id} is abandoned.`);
}

async function closeWindows(call: Call): Promise<void> {
  const closed = await inStudy(call, (study) => {
    if (study.window) return study.closeWindows();
    throw new OptilearnError(
      "invalid-option",
      `The study ${quoted(study.name)} has no window. Tell or abandon its pending decisions.`,
    );
  });
  show(call, { closed }, () => `Closed ${counted(closed, "window")}.`);
}

async function explain(call: Call): Promise<void> {
  const question = readQuestion(call.flags);
  const { rows, best } = await inStudy(call, async (study) => ({
    rows: await study.explain(question),
    // Only the warnings are wanted, and with no draws one kind is left out.
    best: await study.recommend({ ...question, draws: 1 }),
  }));
  show(call, rows, () => explanationText(rows));
  warn(call, best.warnings);
}

async function recommend(call: Call): Promise<void> {
  const best = await inStudy(call, (study) => study.recommend(readQuestion(call.flags)));
  show(call, best, () => recommendationText(best));
  warn(call, best.warnings);
}

async function swap(call: Call): Promise<void> {
  const { flags, terminal } = call;
  const belief = flags.belief ? await readPartChoice(flags.belief, terminal) : undefined;
  const policy = flags.policy ? await readPartChoice(flags.policy, terminal) : undefined;
  if (!belief && !policy) {
    throw new OptilearnError("invalid-option", "Give --belief, --policy or both.");
  }
  const parts = await inStore(call, async (store) =>
    (await store.swap(flags.name, { belief, policy })).describe(),
  );
  show(call, parts, () => partsText(parts));
}

/** Loads no plugin and builds no part, so that the data can always be had. */
async function readLog(
  flags: StudyFlags,
): Promise<{ entries: (LogEntry | FailureEntry)[]; waiting: number }> {
  const { out, store: location, name } = flags;
  const store = await openStore(location, { create: false });
  try {
    // SQLite keeps part of an open store in these two files.
    if (out) for (const part of ["", "-wal", "-shm"]) await checkNotInput(out, location + part);
    const entries = [];
    for await (const entry of store.log(name, { failures: true })) entries.push(entry);
    return { entries, waiting: await store.countUnanswered(name) };
  } finally {
    await store.close();
  }
}

async function exportLog({ flags, terminal }: Call): Promise<void> {
  const { out } = flags;
  const { entries, waiting } = await readLog(flags);
  const rows = logRows(entries);
  const isJson = flags.json || /\.(jsonl|ndjson)$/i.test(out ?? "");
  const text = isJson ? asJsonLines(rows) : asCsv(rows);
  if (out !== undefined) {
    await writeOutput(out, text);
    terminal.note(`Wrote ${counted(rows.length, "row")} to ${out}.`);
  } else if (text !== "") terminal.print(text.slice(0, -1));

  if (waiting > 0) terminal.warn(`Left out ${counted(waiting, "decision")} with no outcome yet.`);
  if (rows.length > 0 && rows.every(({ propensity }) => propensity === null)) {
    terminal.warn(
      "No row has a propensity, which replay needs. A policy such as epsilon-greedy gives them.",
    );
  }
}

function showCopied(call: Call, studies: CopiedStudy[], verb: string, target: string): void {
  const events = studies.reduce((sum, study) => sum + study.events, 0);
  const what = studies.length === 1 ? quoted(studies[0]!.name) : `${studies.length} studies`;
  show(call, { studies }, () => `${verb} ${what}, with ${counted(events, "event")}, to ${target}.`);
}

async function backup(call: Call): Promise<void> {
  const { store, out, name } = call.flags;
  showCopied(call, await backUpStore(store, out!, { name }), "Backed up", out!);
}

async function restore(call: Call, file: string): Promise<void> {
  const { store, name } = call.flags;
  showCopied(call, await restoreStore(file, store, { name }), "Restored", redactLocation(store));
}

export const actions = {
  create,
  ask,
  tell,
  fail,
  observe,
  pending,
  abandon,
  "close-windows": closeWindows,
  explain,
  recommend,
  swap,
  export: exportLog,
  backup,
  restore,
};
