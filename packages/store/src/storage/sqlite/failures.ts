import { setTimeout as sleep } from "node:timers/promises";
import { OptilearnError } from "@optilearn/core";
import { cannotKeep, diskFull, keyTaken, notAStore } from "../failures.js";
import { notWritable, stillLocked, unavailable } from "../failures.js";

// SQLite's primary result codes.
const BUSY = 5;
const READ_ONLY = 8;
const IO_ERROR = 10;
const CORRUPT = 11;
const FULL = 13;
const CANNOT_OPEN = 14;
const PROTOCOL = 15;
const TOO_BIG = 18;
const CONSTRAINT = 19;
const NOT_A_DATABASE = 26;

/** Runs an action once, and explains its failure. */
export function once<Result>(label: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw explain(label, error);
  }
}

/** Repeats an action while the file is locked. Who has waited longer tries more often. */
export async function whenFree<Result>(
  label: string,
  patience: number,
  action: () => Result,
): Promise<Result> {
  const start = performance.now();
  for (;;) {
    try {
      return action();
    } catch (error) {
      const waited = performance.now() - start;
      if (![BUSY, PROTOCOL].includes(codeOf(error))) throw explain(label, error);
      if (waited > patience) throw stillLocked(label);
      await sleep(1 + Math.random() * (waited < 100 ? 8 : 2));
    }
  }
}

function explain(label: string, error: unknown): OptilearnError {
  if (error instanceof OptilearnError) return error;
  const reason = error instanceof Error ? error.message : String(error);
  switch (codeOf(error)) {
    case FULL:
      return diskFull(label);
    case CONSTRAINT:
      return reason.startsWith("UNIQUE") ? keyTaken(label) : cannotKeep(label, reason);
    case TOO_BIG:
      return cannotKeep(label, reason);
    case NOT_A_DATABASE:
      return notAStore(label, "it is not a SQLite database");
    case CORRUPT:
      return new OptilearnError("invalid-store", `The store ${label} is damaged: ${reason}.`);
    case READ_ONLY:
    case CANNOT_OPEN:
      return notWritable(label);
    case IO_ERROR:
      return unavailable(label, `met a ${reason}. Check whether its disk is full or failing.`);
    default:
      return unavailable(label, `failed: ${reason}.`);
  }
}

function codeOf(error: unknown): number {
  return ((error as { errcode?: number }).errcode ?? 0) & 0xff;
}
