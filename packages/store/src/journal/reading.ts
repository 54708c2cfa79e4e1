import { OptilearnError, type Registry } from "@optilearn/core";
import type { LogReader, StoredEvent } from "../storage/storage.js";
import { decodeEvent, type TrialOutcome } from "./events.js";
import { StudyState } from "./study-state.js";

export const pageLength = 2000;

/** An outcome in the log, with its decision if it had one. */
export interface LoggedOutcome extends TrialOutcome {
  readonly id?: string;
  readonly askedAt?: number;
  readonly at: number;
}

export async function* pagesAfter(log: LogReader, after: number): AsyncIterable<StoredEvent[]> {
  for (;;) {
    const page = await log.read(after, pageLength);
    yield page;
    if (page.length < pageLength) return;
    after = page.at(-1)!.position;
  }
}

export async function* outcomesIn(
  pages: AsyncIterable<readonly StoredEvent[]>,
): AsyncIterable<LoggedOutcome> {
  for await (const page of pages) {
    for (const event of page.map(decodeEvent)) {
      if (event.type === "told" || event.type === "observed") yield event;
      else if (event.type === "created") {
        for (const observation of event.observations) yield { ...observation, at: event.at };
      }
    }
  }
}

/** The state at the latest snapshot, or at the beginning if there is none. */
export async function loadState(
  log: LogReader,
  name: string,
  registry: Registry,
): Promise<StudyState> {
  const snapshot = await log.latestSnapshot();
  if (snapshot) return StudyState.fromSnapshot(snapshot, registry);
  const [first] = await log.read(0, 1);
  if (first) return StudyState.fromFirstEvent(first, registry);
  throw new OptilearnError(
    "unknown-study",
    `The store has no study named ${JSON.stringify(name)}. Check the name, or create it first.`,
  );
}
