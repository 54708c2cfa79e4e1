// Finds the open decisions that are overdue, whether they are pending in memory or only in the log.
import { missingEvent } from "../storage/failures.js";
import { decodeEvent, type EventOf, keyOf, keysOfDecision, keysOfWindow } from "./events.js";
import { cutoffOf } from "./open-windows.js";
import type { StudyState } from "./study-state.js";
import type { Transaction } from "./transaction.js";

type CloseDecision = (id: string) => void;

/** A step reads pages that double between these lengths, since most sweeps find little. */
const [shortestPage, longestPage] = [64, 2048];

/** It may say so of windows that are about to be, but misses none. */
export function areWindowsDue({ replica, ledger }: StudyState, now: number): boolean {
  const { window, issued } = replica;
  return window !== undefined && ledger.evictions.mayBeDue(cutoffOf(window, now, issued));
}

/**
 * Closes the open decisions whose `closesAt`, or else whose time, is at most `cutoff`, oldest record
 * first. One step reads a bounded part of the log after `from`, and gives the `from` of the next
 * step, or undefined when none is left. Any process may sweep, and each decision is closed once.
 */
export async function sweepStep(
  transaction: Transaction,
  cutoff: number,
  from: number,
  close: CloseDecision,
): Promise<number | undefined> {
  const next = await sweepEvicted(transaction, cutoff, from, close);
  const { replica, ledger } = transaction.state;
  if (next === undefined && !replica.window) ledger.pendingSince(cutoff).forEach(close);
  return next;
}

async function sweepEvicted(
  transaction: Transaction,
  cutoff: number,
  from: number,
  close: CloseDecision,
): Promise<number | undefined> {
  const { evictions } = transaction.state.ledger;
  if (!evictions.mayBeDue(cutoff)) return undefined;
  const keysOf = transaction.state.replica.window ? keysOfWindow : keysOfDecision;
  let end = evictions.through;
  let position = Math.max(from, evictions.after);
  // The log's mark moves on only as far as the first decision that has to stay open.
  let [swept, isUnbroken] = [evictions.after, position === evictions.after];
  let next: number | undefined;
  for (let length = shortestPage; position < end && length <= longestPage; length *= 2) {
    const page = await transaction.read(position, Math.min(length, end - position));
    if (page.length === 0) throw missingEvent(position + 1);
    const overdue = [];
    for (const stored of page) {
      position = stored.position;
      const isAsked = stored.key?.startsWith(keyOf("asked", ""));
      const event = isAsked ? (decodeEvent(stored) as EventOf<"asked">) : undefined;
      const time = event?.closesAt ?? (event?.served ? event.at : undefined);
      if (time !== undefined && time <= cutoff) overdue.push(event!.id);
      else if (time !== undefined) {
        if (isUnbroken) next = time;
        isUnbroken = false;
        if (evictions.earliestAfter(time) > cutoff) end = position;
      }
      if (isUnbroken) swept = position;
      if (position === end) break;
    }
    await transaction.prefetch(overdue.flatMap(keysOf));
    for (const id of overdue) {
      if (!transaction.find("told", id) && !transaction.find("abandoned", id)) close(id);
    }
  }
  if (swept > evictions.after) {
    transaction.apply({ type: "swept", at: transaction.now(), through: swept, next });
  }
  return position < end ? position : undefined;
}
