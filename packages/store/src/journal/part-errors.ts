// A sound log that the present parts cannot follow is not damaged, and the error says what to do.
import { type ErrorCode, OptilearnError } from "@optilearn/core";
import type { Event } from "./events.js";

const ofParts = new Set<ErrorCode>([
  "part-failed",
  "limit-exceeded",
  "missing-capability",
  "invalid-snapshot",
]);

const wayOut =
  "The data are whole, and can be exported. To go on, load the plugin as it was, or replace the part with store.swap or `study swap`.";

export const isFromPart = (error: unknown): boolean =>
  error instanceof OptilearnError && (error.details.part !== undefined || ofParts.has(error.code));

/** Whether the state at hand is another version's, and has to be rebuilt from the log. */
export const isOutdated = (error: unknown): boolean =>
  error instanceof OptilearnError && error.code === "history-needed";

export function subjectOf(event: Event): string {
  if (event.type !== "told" && event.type !== "observed") return `its "${event.type}" event`;
  const outcome = `outcome ${JSON.stringify(event.outcome)}`;
  if (event.type === "observed") return `the observed ${outcome}`;
  return `the ${outcome} of decision ${JSON.stringify(event.id)}`;
}

export function cannotFollow(subject: string, cause: unknown): OptilearnError {
  const message = `The study's parts cannot take ${subject}: ${(cause as Error).message} ${wayOut}`;
  return new OptilearnError("part-failed", message, { cause });
}

/** For an error from restoring the study's learner. */
export function withWayOut(error: unknown): unknown {
  if (!(error instanceof OptilearnError)) return error;
  if (error.code === "unknown-part" || error.code === "invalid-option") {
    return new OptilearnError(error.code, `${error.message} ${wayOut}`, { cause: error });
  }
  const isRefused = isFromPart(error) && error.code !== "invalid-snapshot";
  return isRefused ? cannotFollow("its log", error) : error;
}
