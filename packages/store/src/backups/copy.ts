import { OptilearnError } from "@optilearn/core";
import { type BackEnd, eventOf } from "../storage/back-end.js";
import { unknownStudy } from "../storage/failures.js";
import { pagesOf } from "../storage/pages.js";
import type { StoredEvent } from "../storage/storage.js";

export interface CopiedStudy {
  readonly name: string;
  /** The length of its log. */
  readonly events: number;
}

/** The study of this name, or all of them. */
export async function namesIn(source: BackEnd, name: string | undefined): Promise<string[]> {
  if (name === undefined) return (await source.committed.studies()).sort();
  if ((await source.committed.lastPosition(name)) === 0) throw unknownStudy(name);
  return [name];
}

/**
 * Copies rows without reading them, so it needs no parts and takes any format. The source is not
 * locked: a log only grows, so all up to its last position is a state that it was really in.
 * The target gets all of the studies or none.
 */
export async function copyStudies(
  source: BackEnd,
  target: BackEnd,
  names: readonly string[],
): Promise<CopiedStudy[]> {
  if (names.length === 0) return [];
  const from = source.committed;
  // One study's lock is enough. Whoever creates another of them meanwhile collides on its first event.
  const transaction = await target.begin(names[0]!);
  try {
    for (const name of names) {
      if ((await transaction.lastPosition(name)) === 0) continue;
      throw new OptilearnError(
        "study-exists",
        `The store ${target.label} already has a study named ${JSON.stringify(name)}, so nothing was restored. Restore to a new store, or name one study that this lacks.`,
      );
    }
    const copied = [];
    for (const name of names) {
      // In this order, so that the snapshot is not ahead of the events.
      const snapshot = await from.snapshot(name);
      const events = await from.lastPosition(name);
      const read = async (after: number, limit: number): Promise<StoredEvent[]> =>
        (await from.between(name, after, after + limit)).map(eventOf);
      for await (const page of pagesOf({ read }, events)) {
        transaction.insert(name, page[0]!.position - 1, page);
        // Waiting for an answer keeps a slow target from piling up pages in memory.
        await transaction.lastPosition(name);
      }
      if (snapshot && snapshot.position <= events) transaction.saveSnapshot(name, snapshot);
      copied.push({ name, events });
    }
    await transaction.commit();
    return copied;
  } catch (error) {
    await transaction.rollBack();
    throw error;
  }
}
