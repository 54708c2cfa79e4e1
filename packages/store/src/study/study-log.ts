// What a study's log says by itself. Reading it runs no belief and no policy.
import type * as core from "@optilearn/core";
import { decodeEvent, type Event } from "../journal/events.js";
import { closingEvent, cutoffOf, openWindowsIn } from "../journal/open-windows.js";
import { outcomesOf } from "../journal/outcomes.js";
import { unknownStudy } from "../storage/failures.js";
import { pagesOf } from "../storage/pages.js";
import type { LogReader } from "../storage/storage.js";

/** A told decision, or an observation. Times are in milliseconds since 1970. */
export interface LogEntry {
  readonly id?: string;
  readonly alternative: string;
  /** Of a point of a space, or one that the policy made up. */
  readonly features?: core.Features;
  readonly outcome: core.Outcome;
  readonly propensity?: number;
  readonly context?: core.Features;
  readonly period?: string;
  readonly against?: readonly string[];
  readonly askedAt?: number;
  /** In a study with a window, when that closed. */
  readonly toldAt: number;
}

/** A trial that failed, with the reason if it was given one. */
export interface FailureEntry extends Omit<LogEntry, "outcome">, core.FailedTrial {}

export interface LogOptions {
  /** Failed trials too, in their places. */
  readonly failures?: boolean | undefined;
}

/** A study's events, and then those by which a sweep would close the windows that are due. */
async function* eventsAsOf(log: LogReader, name: string, now: number): AsyncIterable<Event[]> {
  let window: core.OutcomeWindow | undefined;
  let [head, issued, swept] = [0, 0, 0];
  for await (const page of pagesOf(log)) {
    const events = page.map(decodeEvent);
    for (const event of events) {
      if (event.type === "created") window = event.window;
      else if (event.type === "asked") issued++;
      else if (event.type === "swept") swept = event.through;
    }
    head += page.length;
    yield events;
  }
  if (head === 0) throw unknownStudy(name);
  if (!window) return;
  const cutoff = cutoffOf(window, now, issued);
  for await (const open of openWindowsIn(log, swept, head)) {
    if (open.closesAt <= cutoff) yield [closingEvent(window, open, now)];
  }
}

export async function* entriesIn(
  log: LogReader,
  name: string,
  now: number,
  { failures = false }: LogOptions = {},
): AsyncIterable<LogEntry | FailureEntry> {
  for await (const events of eventsAsOf(log, name, now)) {
    for (const { id, trial, outcome, askedAt, at } of events.flatMap(outcomesOf)) {
      const { alternative, points, propensity, context, period, against } = trial;
      const circumstances = { propensity, context, period, against, askedAt };
      const isFailure = typeof outcome === "object" && "failed" in outcome;
      if (isFailure && !failures) continue;
      const result = isFailure ? outcome : { outcome };
      const entry = { id, alternative, features: points?.[0], ...result, ...circumstances };
      const given = Object.entries(entry).filter(([, value]) => value !== undefined);
      yield { ...Object.fromEntries(given), toldAt: at } as LogEntry;
    }
  }
}

export async function countUnanswered(log: LogReader, name: string, now: number): Promise<number> {
  let count = 0;
  for await (const events of eventsAsOf(log, name, now)) {
    for (const event of events) {
      if (event.type === "asked") count++;
      // A late outcome is that of a decision which has expired, and was counted then.
      else if (event.type === "abandoned" || (event.type === "told" && !event.late)) count--;
    }
  }
  return count;
}
