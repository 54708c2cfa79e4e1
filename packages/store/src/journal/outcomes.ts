import type { StoredEvent } from "../storage/storage.js";
import { decodeEvent, type TrialOutcome } from "./events.js";

/** An outcome in the log, with its decision if it had one. */
export interface LoggedOutcome extends TrialOutcome {
  readonly id?: string;
  readonly askedAt?: number;
  readonly at: number;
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
