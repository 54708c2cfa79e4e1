import type { Registry } from "@optilearn/core";
import { logReplaced, missingEvent, unknownStudy } from "../storage/failures.js";
import { pageLength } from "../storage/pages.js";
import type { LogReader, LogWriter, StoredEvent } from "../storage/storage.js";
import { digestOf } from "./events.js";
import { decodeSnapshot } from "./snapshots.js";
import { StudyState } from "./study-state.js";

/** Begins with the state's own last event, by which to tell that this is still the same log. */
export function nextPage(log: LogReader, state: StudyState): Promise<StoredEvent[]> {
  return log.read(state.position - 1, pageLength + 1);
}

export const isLastPage = (page: readonly StoredEvent[]): boolean => page.length <= pageLength;

/** Following fewer events than this costs less than restoring a snapshot. */
export const leastSkip = (state: StudyState): number => Math.max(pageLength, state.askedAt.size);

/** The state at the latest snapshot, if that is beyond a position and is a snapshot of this log. */
export async function stateAtSnapshot(
  log: LogReader,
  registry: Registry,
  beyond: number,
): Promise<StudyState | undefined> {
  const snapshot = await log.latestSnapshot();
  if (!snapshot || snapshot.position <= beyond) return undefined;
  const saved = decodeSnapshot(snapshot);
  const [last] = await log.read(snapshot.position - 1, 1);
  if (!last || (saved.lastEvent ?? digestOf(last)) !== digestOf(last)) return undefined;
  return StudyState.fromSnapshot(saved, last, registry);
}

/** The state at the latest snapshot, or at the beginning if there is none. */
export async function loadState(
  log: LogReader,
  name: string,
  registry: Registry,
): Promise<StudyState> {
  const state = await stateAtSnapshot(log, registry, 0);
  if (state) return state;
  const [first] = await log.read(0, 1);
  if (!first) throw unknownStudy(name);
  return StudyState.fromFirstEvent(first, registry);
}

/** The state at the head of a locked log. It is `held`, moved on, where that is right and quickest. */
export async function catchUp(
  log: LogWriter,
  name: string,
  registry: Registry,
  held?: StudyState,
): Promise<StudyState> {
  const isFarBehind = held && log.head - held.position > 2 * leastSkip(held);
  const skipped =
    isFarBehind && (await stateAtSnapshot(log, registry, held.position + leastSkip(held)));
  const state = skipped || held || (await loadState(log, name, registry));
  do {
    const page = await nextPage(log, state);
    if (!state.isPartOf(page)) {
      if (!held) throw logReplaced();
      return catchUp(log, name, registry);
    }
    state.follow(page);
    if (isLastPage(page) && state.position < log.head) throw missingEvent(state.position + 1);
  } while (state.position < log.head);
  return state;
}
