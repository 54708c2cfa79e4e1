import { OptilearnError } from "@optilearn/core";

export function unavailable(label: string, what: string): OptilearnError {
  return new OptilearnError("store-unavailable", `The store ${label} ${what}`);
}

export function notAStore(label: string, what: string): OptilearnError {
  return new OptilearnError(
    "invalid-store",
    `${label} is not an Optilearn store: ${what}. It was left as it is. Choose another location.`,
  );
}

export function keyTaken(label: string): OptilearnError {
  return new OptilearnError(
    "invalid-store",
    `The store ${label} refused an event whose key is taken, and kept nothing of that write.`,
  );
}

/** No later attempt with the same data can succeed. */
export function cannotKeep(label: string, reason: string): OptilearnError {
  return new OptilearnError("invalid-option", `The store ${label} cannot keep this: ${reason}.`);
}

export function notWritable(label: string): OptilearnError {
  return unavailable(
    label,
    "cannot be opened for writing. Check that its folder exists, and that neither the folder, the file nor its -wal and -shm files are read-only.",
  );
}

/** Whether the same call could succeed later. An error of another's storage is given that benefit. */
export function mayPass(error: unknown): boolean {
  return !(error instanceof OptilearnError) || error.code === "store-unavailable";
}

export function stillLocked(label: string): OptilearnError {
  return unavailable(label, "stayed locked by another writer. Look for a process that is stuck.");
}

export function diskFull(label: string): OptilearnError {
  return unavailable(label, "cannot grow: its disk is full. Free some space and try again.");
}

export function damaged(what: string, problem: string, cause?: unknown): OptilearnError {
  return new OptilearnError("invalid-store", `${what} is damaged: ${problem}`, { cause });
}

export function missingEvent(position: number): OptilearnError {
  return damaged("The study", `event ${position} is missing.`);
}

export function logReplaced(): OptilearnError {
  return new OptilearnError(
    "store-unavailable",
    "The study's log was replaced while it was being read, as by a restore. Try again.",
  );
}

export function unknownStudy(name: string): OptilearnError {
  return new OptilearnError(
    "unknown-study",
    `The store has no study named ${JSON.stringify(name)}. Check the name, or create it first.`,
  );
}
