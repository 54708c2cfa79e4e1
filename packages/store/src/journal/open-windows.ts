// What a log says of the windows that are open. Reading it runs no part, and writes nothing.
import type { OpenWindow, OutcomeWindow } from "@optilearn/core";
import { pagesOf } from "../storage/pages.js";
import type { LogReader, StoredEvent } from "../storage/storage.js";
import { decodeEvent, type EventOf, keyOf } from "./events.js";

export interface LoggedWindow extends OpenWindow {
  readonly askedAt: number;
  /** Of the decision's record. */
  readonly position: number;
}

/** The `closesAt` of a decision made at a time, which brought the study's decisions to `issued`. */
export function closingOf(
  window: OutcomeWindow | undefined,
  at: number,
  issued: number,
): number | undefined {
  if (!window) return undefined;
  return window.decisions === undefined ? at + 1000 * window.seconds! : issued + window.decisions;
}

/** A window is due if its `closesAt` is no greater than this. */
export const cutoffOf = (window: OutcomeWindow, now: number, issued: number): number =>
  window.decisions === undefined ? now : issued;

/** The event that closes a window. A window of seconds ends on time, whenever it is swept. */
export function closingEvent(
  window: OutcomeWindow,
  { id, trial, closesAt, outcome, askedAt }: Omit<LoggedWindow, "position">,
  now: number,
): EventOf<"told"> {
  const at = window.decisions === undefined ? Math.min(now, closesAt) : now;
  const held = outcome === undefined ? undefined : true;
  return { type: "told", at, id, trial, outcome: outcome ?? window.outcome, askedAt, held };
}

/** The windows recorded after one position that were open at another, oldest record first. */
export async function* openWindowsIn(
  log: Pick<LogReader, "read" | "find">,
  after: number,
  head: number,
): AsyncIterable<LoggedWindow> {
  for await (const page of pagesOf(log, head, after)) {
    const decisions = page
      .filter(({ key }) => key?.startsWith(keyOf("asked", "")))
      .map((stored) => ({ ...(decodeEvent(stored) as EventOf<"asked">), stored }));
    const types = ["told", "abandoned", "held"] as const;
    const keys = decisions.flatMap(({ id }) => types.map((type) => keyOf(type, id)));
    const found = new Map<string | undefined, StoredEvent>();
    for (const stored of await log.find(keys)) {
      if (stored.position <= head) found.set(stored.key, stored);
    }
    for (const { id, trial, at, closesAt, stored } of decisions) {
      const [told, abandoned, held] = types.map((type) => found.get(keyOf(type, id)));
      if (told ?? abandoned) continue;
      const outcome = held && (decodeEvent(held) as EventOf<"held">).outcome;
      yield { id, trial, closesAt: closesAt!, outcome, askedAt: at, position: stored.position };
    }
  }
}
