// Finds the open decisions that are overdue, whether they are pending in memory or only in the log.
import { missingEvent } from "../storage/failures.js";
import { decodeEvent, type EventOf, keyOf, keysOfDecision } from "./events.js";
import type { Transaction } from "./transaction.js";

/** Must stage the decision's `told` or `abandoned`. Its earlier events have been prefetched. */
export type CloseDecision = (id: string) => void | Promise<void>;

/** A step reads pages that double between these lengths, since most sweeps find little. */
const [shortestPage, longestPage] = [64, 2048];

/**
 * Closes open decisions that were made at or before `cutoff`, oldest record first. One step reads a
 * bounded part of the log after `from`, and gives the `from` of the next step, or undefined when
 * none is left. Any process may sweep, and each decision is closed once.
 */
export async function sweepStep(
  transaction: Transaction,
  cutoff: number,
  from: number,
  close: CloseDecision,
): Promise<number | undefined> {
  const next = await sweepEvicted(transaction, cutoff, from, close);
  if (next === undefined) for (const id of transaction.state.pendingSince(cutoff)) await close(id);
  return next;
}

async function sweepEvicted(
  transaction: Transaction,
  cutoff: number,
  from: number,
  close: CloseDecision,
): Promise<number | undefined> {
  const { evictions } = transaction.state;
  let end = evictions.through;
  let position = Math.max(from, evictions.after);
  // The log's mark moves on only as far as the first decision that has to stay open.
  let [swept, isUnbroken] = [evictions.after, position === evictions.after];
  for (let length = shortestPage; position < end && length <= longestPage; length *= 2) {
    const page = await transaction.read(position, Math.min(length, end - position));
    if (page.length === 0) throw missingEvent(position + 1);
    const overdue = [];
    for (const stored of page) {
      position = stored.position;
      const isAsked = stored.key?.startsWith(keyOf("asked", ""));
      const event = isAsked ? (decodeEvent(stored) as EventOf<"asked">) : undefined;
      if (event?.served && event.at <= cutoff) overdue.push(event.id);
      else if (event?.served) {
        isUnbroken = false;
        if (evictions.earliestAfter(event.at) > cutoff) end = position;
      }
      if (isUnbroken) swept = position;
      if (position === end) break;
    }
    await transaction.prefetch(overdue.flatMap(keysOfDecision));
    for (const id of overdue) {
      if (!transaction.find("told", id) && !transaction.find("abandoned", id)) await close(id);
    }
  }
  if (swept > evictions.after) transaction.apply({ type: "swept", at: Date.now(), through: swept });
  return position < end ? position : undefined;
}
