// The two reasons to sweep: to expire decisions, and to close their windows.
import type { Clock, OutcomeWindow } from "@optilearn/core";
import { closingEvent, cutoffOf } from "./open-windows.js";
import { cannotFollow, isFromPart, subjectOf } from "./part-errors.js";
import type { StudyState } from "./study-state.js";
import type { Transaction } from "./transaction.js";

export interface SweepRule {
  /** Open decisions are overdue up to this `closesAt`, or this time if they have no windows. */
  cutoff(state: StudyState, calledAt: number): number;
  /** Must stage the decision's `told` or `abandoned`. One found in the log has been prefetched. */
  close(transaction: Transaction, id: string): void;
}

export function expiring(age: number, clock: Clock): SweepRule {
  return {
    cutoff: () => clock() - age,
    close: (transaction, id) =>
      transaction.apply({ type: "abandoned", at: transaction.now(), id, expired: true }),
  };
}

/** Goes by the time of the call, so that it overtakes no outcome that was told before it. */
export function closingWindows(window: OutcomeWindow, which: "due" | "all"): SweepRule {
  return {
    cutoff: ({ replica, ledger }, calledAt) =>
      which === "all" ? ledger.evictions.latest : cutoffOf(window, calledAt, replica.issued),
    close(transaction, id) {
      const { trial, at, closesAt } = transaction.decision(id)!;
      const outcome = transaction.find("held", id)?.event.outcome;
      const open = { id, trial, closesAt: closesAt!, outcome, askedAt: at };
      const event = closingEvent(window, open, transaction.now());
      try {
        transaction.apply(event);
      } catch (error) {
        throw isFromPart(error) ? cannotFollow(subjectOf(event), error) : error;
      }
    },
  };
}
