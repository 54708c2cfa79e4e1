import { logReplaced, missingEvent } from "../storage/failures.js";
import { pageLength } from "../storage/pages.js";
import type { LogReader, LogWriter, StoredEvent } from "../storage/storage.js";
import { digestOf } from "./events.js";
import { isOutdated } from "./part-errors.js";
import { stateAtLastSwap } from "./rebuild.js";
import { decodeSnapshot } from "./snapshots.js";
import { type PartSource, StudyState } from "./study-state.js";

/** Begins with the state's own last event, by which to tell that this is still the same log. */
export function nextPage(log: LogReader, state: StudyState): Promise<StoredEvent[]> {
  return log.read(state.position - 1, pageLength + 1);
}

export const isLastPage = (page: readonly StoredEvent[]): boolean => page.length <= pageLength;

/** Following fewer events than this costs less than restoring a snapshot. */
export const leastSkip = (state: StudyState): number =>
  Math.max(pageLength, state.ledger.askedAt.size);

/** The state at the latest snapshot, if that is beyond a position and is a snapshot of this log. */
async function stateAtSnapshot(
  log: LogReader,
  parts: PartSource,
  beyond: number,
): Promise<StudyState | "outdated" | undefined> {
  const snapshot = await log.latestSnapshot();
  if (!snapshot || snapshot.position <= beyond) return undefined;
  const saved = decodeSnapshot(snapshot);
  if (!saved) return "outdated";
  const [last] = await log.read(snapshot.position - 1, 1);
  if (!last || saved.lastEvent !== digestOf(last)) return undefined;
  try {
    return StudyState.fromSnapshot(saved, last, parts);
  } catch (error) {
    if (isOutdated(error)) return "outdated";
    throw error;
  }
}

/** The state at a snapshot that is so far ahead of this one that it pays to skip to it. */
export async function skipAhead(
  log: LogReader,
  parts: PartSource,
  state: StudyState,
): Promise<StudyState | undefined> {
  const ahead = await stateAtSnapshot(log, parts, state.position + leastSkip(state));
  return ahead === "outdated" ? undefined : ahead;
}

/**
 * The state at the latest snapshot if the present parts made that, and otherwise at the last swap.
 * `mustRebuild` says that the log is known to have a swap by other versions of them.
 */
export async function loadState(
  log: LogReader,
  name: string,
  parts: PartSource,
  mustRebuild: boolean,
): Promise<StudyState> {
  const saved = mustRebuild ? "outdated" : await stateAtSnapshot(log, parts, 0);
  if (saved instanceof StudyState) return saved;
  const state = await stateAtLastSwap(log, name, parts);
  state.isRebuilt ||= saved === "outdated";
  return state;
}

/** Follows a page, or gives false at a swap whose state has to be rebuilt. */
export function canFollow(state: StudyState, page: readonly StoredEvent[]): boolean {
  try {
    state.follow(page);
    return true;
  } catch (error) {
    if (isOutdated(error)) return false;
    throw error;
  }
}

/** The state at the head of a locked log. It is `held`, moved on, where that is right and quickest. */
export async function catchUp(
  log: LogWriter,
  name: string,
  parts: PartSource,
  held?: StudyState,
): Promise<StudyState> {
  const isFarBehind = held && log.head - held.position > 2 * leastSkip(held);
  const skipped = isFarBehind && (await skipAhead(log, parts, held));
  let state = skipped || held || (await loadState(log, name, parts, false));
  do {
    const page = await nextPage(log, state);
    if (!state.isPartOf(page)) {
      if (!held) throw logReplaced();
      return catchUp(log, name, parts);
    }
    if (!canFollow(state, page)) state = await loadState(log, name, parts, true);
    else if (isLastPage(page) && state.position < log.head) throw missingEvent(state.position + 1);
  } while (state.position < log.head);
  return state;
}
