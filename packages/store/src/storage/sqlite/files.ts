// A store's file must never be opened here: closing any descriptor of it drops the locks of the
// whole process.
import { accessSync, type BigIntStats, chmodSync, constants, statSync } from "node:fs";
import { OptilearnError } from "@optilearn/core";
import { notAStore, unavailable } from "../failures.js";
import { noStore } from "../migrations.js";

const SMALLEST_DATABASE = 512;

export function statOf(path: string): BigIntStats | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false });
}

export const sideFiles = (path: string): string[] =>
  ["-wal", "-shm", "-journal"].map((suffix) => path + suffix);

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Whether the file exists. Refuses what cannot be a store. */
export function checkFile(file: string, label: string, create: boolean): boolean {
  let stats: BigIntStats | undefined;
  try {
    stats = statOf(file);
    if (stats) accessSync(file, constants.R_OK);
  } catch (error) {
    throw unavailable(label, `cannot be opened: ${(error as Error).message}.`);
  }
  if (!stats) {
    if (!create) throw noStore(label);
  } else if (!stats.isFile()) {
    throw notAStore(label, "it is not a file");
  } else if (stats.size > 0 && stats.size < SMALLEST_DATABASE) {
    // SQLite would take a file of one byte for an empty one, and overwrite it.
    throw notAStore(label, "it is not a SQLite database");
  }
  return stats !== undefined;
}

/** A program that read the store while it was read-only leaves side files that are so too. */
export function unlockSideFiles(path: string): void {
  for (const side of sideFiles(path)) {
    if (isWritable(side) || !statOf(side)) continue;
    try {
      chmodSync(side, statSync(path).mode & 0o777);
    } catch {
      // It is another user's, or has gone. Reading works all the same, and a write says so.
    }
  }
}

/**
 * A check that the path still leads to the file that it does now. A connection would go on with a
 * file that has lost its name, and nobody would ever see what it wrote.
 */
export function sameFileCheck(path: string, label: string): () => void {
  const opened = statOf(path);
  return () => {
    const found = statOf(path);
    if (found && found.ino === opened?.ino && found.dev === opened.dev) return;
    throw new OptilearnError(
      "invalid-store",
      `The store ${label} was moved, replaced or deleted while it was open. Close it, and open it again.`,
    );
  };
}
