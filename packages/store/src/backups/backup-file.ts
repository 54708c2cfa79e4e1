import { randomBytes } from "node:crypto";
import { chmod, open, realpath, rename, rm } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { OptilearnError } from "@optilearn/core";
import { labelOf } from "../storage/location.js";
import { sideFiles, statOf } from "../storage/sqlite/files.js";
import { APPLICATION_ID } from "../storage/sqlite/schema.js";

/**
 * Has `fill` make a file under another name, and then puts it in place, so that there is always
 * either the earlier backup or the whole new one. `source` is the file that is being backed up.
 */
export async function replaceBackup<Result>(
  file: string,
  source: string | undefined,
  fill: (draft: string) => Promise<Result>,
): Promise<Result> {
  const path = await realpath(file).catch(() => resolve(file));
  const draft = `${path}.${randomBytes(4).toString("hex")}.partial`;
  try {
    await checkReplaceable(path, labelOf(file), source);
    // A backup is no more open to others than the one before it, or than its source.
    const like = statOf(path) ?? (source === undefined ? undefined : statOf(source));
    await (await open(draft, "wx")).close();
    if (like) await chmod(draft, (Number(like.mode) & 0o666) | 0o600);
    const result = await fill(draft);
    await checkReplaceable(path, labelOf(file), source);
    await rename(draft, path);
    await syncFolder(dirname(path));
    return result;
  } catch (error) {
    if (error instanceof OptilearnError) throw error;
    const reason = (error as Error).message.replaceAll(draft, path);
    throw new OptilearnError(
      "invalid-file",
      `Cannot write the backup ${labelOf(file)}: ${reason}.`,
    );
  } finally {
    // These fail only where the draft could not be made.
    await Promise.allSettled([draft, ...sideFiles(draft)].map((each) => rm(each, { force: true })));
  }
}

async function checkReplaceable(path: string, label: string, source?: string): Promise<void> {
  const refuse = (reason: string): never => {
    const message = `The backup cannot be written to ${label}: ${reason}. Choose another name.`;
    throw new OptilearnError("invalid-option", message);
  };
  const [found, original] = [statOf(path), source === undefined ? undefined : statOf(source)];
  if (found && found.ino === original?.ino && found.dev === original.dev) {
    refuse("that is the store itself");
  }
  if (/-(wal|shm|journal)$/.test(path)) refuse("SQLite keeps such names for its own files");
  if (sideFiles(path).some(statOf)) refuse("a database of that name is open, or was never closed");
  if (!found) return;
  if (!found.isFile() || (found.size > 0 && !(await isBackup(path)))) {
    refuse("only a backup that has not been written to since may be replaced");
  }
}

/** Byte 18 of the header is 1 until the file is put in WAL mode, as a store's first write does. */
async function isBackup(path: string): Promise<boolean> {
  const handle = await open(path);
  const { buffer } = await handle.read(Buffer.alloc(100)).finally(() => handle.close());
  return buffer.readUInt32BE(68) === APPLICATION_ID && buffer[18] === 1;
}

async function syncFolder(folder: string): Promise<void> {
  try {
    const handle = await open(folder);
    await handle.sync().finally(() => handle.close());
  } catch {
    // Some systems cannot sync a folder.
  }
}
