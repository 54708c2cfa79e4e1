// What a study's log says by itself. Reading it runs no belief and no policy.
import type * as core from "@optilearn/core";
import { decodeEvent } from "../journal/events.js";
import { outcomesIn } from "../journal/outcomes.js";
import { unknownStudy } from "../storage/failures.js";
import { pagesOf } from "../storage/pages.js";
import type { LogReader, StoredEvent } from "../storage/storage.js";

/** A told decision, or an observation. Times are in milliseconds since 1970. */
export interface LogEntry {
  readonly id?: string;
  readonly alternative: string;
  /** Of a point of a space, or one that the policy made up. */
  readonly features?: core.Features;
  readonly outcome: core.Outcome;
  readonly propensity?: number;
  readonly context?: core.Features;
  readonly against?: readonly string[];
  readonly askedAt?: number;
  readonly toldAt: number;
}

async function* pagesOfStudy(log: LogReader, name: string): AsyncIterable<StoredEvent[]> {
  let exists = false;
  for await (const page of pagesOf(log)) {
    exists = true;
    yield page;
  }
  if (!exists) throw unknownStudy(name);
}

export async function* entriesIn(log: LogReader, name: string): AsyncIterable<LogEntry> {
  for await (const { id, trial, outcome, askedAt, at } of outcomesIn(pagesOfStudy(log, name))) {
    const { alternative, points, propensity, context, against } = trial;
    const features = points?.[0];
    const entry = { id, alternative, features, outcome, propensity, context, against, askedAt };
    const given = Object.entries(entry).filter(([, value]) => value !== undefined);
    yield { ...Object.fromEntries(given), toldAt: at } as LogEntry;
  }
}

export async function countUnanswered(log: LogReader, name: string): Promise<number> {
  let count = 0;
  for await (const page of pagesOfStudy(log, name)) {
    for (const event of page.map(decodeEvent)) {
      if (event.type === "asked") count++;
      // A late outcome is that of a decision which has expired, and was counted then.
      else if (event.type === "abandoned" || (event.type === "told" && !event.late)) count--;
    }
  }
  return count;
}
