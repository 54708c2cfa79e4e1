import { logReplaced, missingEvent } from "./failures.js";
import type { LogReader, StoredEvent } from "./storage.js";

export const pageLength = 2000;

/**
 * The events after `from`, up to a position that the log is known to reach or to its end, in pages
 * that are never empty. Each read repeats the last event of the one before, so that the pages are
 * known to be of one log.
 */
export async function* pagesOf(
  log: Pick<LogReader, "read">,
  through = Infinity,
  from = 0,
): AsyncIterable<StoredEvent[]> {
  for (let last: StoredEvent | undefined; ;) {
    const after = last?.position ?? from;
    const length = Math.min(pageLength, through - after);
    const page = await (last ? log.read(after - 1, length + 1) : log.read(from, length));
    if (last && page[0]?.body !== last.body) throw logReplaced();
    const added = last ? page.slice(1) : page;
    const gap = added.findIndex(({ position }, k) => position !== after + 1 + k);
    if (gap >= 0) throw missingEvent(after + 1 + gap);
    const isShort = added.length < length;
    if (isShort && through !== Infinity) throw missingEvent(after + added.length + 1);
    if (added.length > 0) yield added;
    if (isShort || after + length === through) return;
    last = added.at(-1);
  }
}
