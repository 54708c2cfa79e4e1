import type { OutcomeRecord } from "@optilearn/core";
import type { StoredEvent } from "../storage/storage.js";
import { decodeEvent, type Event } from "./events.js";

/** An outcome in the log, with its decision if it had one. */
export interface LoggedOutcome extends OutcomeRecord {
  readonly id?: string;
  readonly askedAt?: number;
  readonly at: number;
}

export function outcomesOf(event: Event): LoggedOutcome[] {
  if (event.type === "told" || event.type === "observed") return [event];
  if (event.type !== "created") return [];
  return event.observations.map((observation) => ({ ...observation, at: event.at }));
}

export async function* outcomesIn(
  pages: AsyncIterable<readonly StoredEvent[]>,
): AsyncIterable<LoggedOutcome> {
  for await (const page of pages) yield* page.map(decodeEvent).flatMap(outcomesOf);
}
