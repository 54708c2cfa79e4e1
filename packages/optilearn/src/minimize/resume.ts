import { OptilearnError, type StudyInput } from "@optilearn/core";
import { createLearner } from "../built-in.js";
import type { SearchStore, SearchTrial, StoredSearch } from "./options.js";

export interface Resumed<Point> {
  readonly study: StoredSearch;
  readonly trials: SearchTrial<Point>[];
  /** How many of them were the search's own calls. */
  readonly done: number;
}

/** What must not change between the calls of one search. */
function essenceOf(snapshot: { readonly [section: string]: unknown }): string {
  const { alternatives, settings } = snapshot as {
    alternatives: { space?: { parameters?: object } };
    settings: { goal: string };
  };
  const parameters = Object.entries(alternatives.space?.parameters ?? {}).sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  return JSON.stringify([parameters, settings.goal]);
}

async function openOrCreate(
  store: SearchStore,
  name: string,
  study: StudyInput,
): Promise<StoredSearch> {
  try {
    return await store.create(name, study);
  } catch (error) {
    if ((error as Partial<OptilearnError>).code !== "study-exists") throw error;
  }
  const stored = await store.open(name);
  const wanted = createLearner({ alternatives: study.alternatives, goal: study.goal }).snapshot();
  if (essenceOf(await stored.snapshot()) === essenceOf(wanted)) return stored;
  await stored.close();
  throw new OptilearnError(
    "study-exists",
    `The store's study ${JSON.stringify(name)} has other parameters or the other goal. Give this search another name.`,
  );
}

/** Opens the search in a store, or begins it there, and reads its trials. */
export async function resume<Point>(
  store: SearchStore,
  name: string,
  input: StudyInput,
): Promise<Resumed<Point>> {
  const study = await openOrCreate(store, name, input);
  const trials: SearchTrial<Point>[] = [];
  let done = 0;
  for await (const { id, features, outcome, failed } of study.log({ failures: true })) {
    const parameters = features as Point;
    if (id !== undefined) done++;
    if (failed !== undefined)
      trials.push({ parameters, error: new Error(failed === true ? "The trial failed." : failed) });
    else if (typeof outcome === "number") trials.push({ parameters, outcome });
  }
  return { study, trials, done };
}
