import { OptilearnError, type Progress, type Replica, type TrialRecord } from "@optilearn/core";
import { isRefusal } from "../journal/journal.js";
import { closingOf } from "../journal/open-windows.js";
import type { Transaction } from "../journal/transaction.js";
import type { Registration } from "./registration.js";

export interface ServedDecision {
  readonly id: string;
  readonly at: number;
  readonly trial: TrialRecord;
  /** How many of its batch came after it. */
  readonly following: number;
  /** Whether it ended an `ask` or a batch that changed the policy's state. */
  readonly movedPolicy: boolean;
  /** The last swap that the deciding copy knew of. */
  readonly swappedAt: number;
  readonly registration: Registration;
  /** Its `ask` waits for the record, and so hears of a refusal itself. */
  readonly isAwaited: boolean;
}

/** The policy's state in the deciding copy lacks the latest outcomes, so it cannot be stored. */
function rehearse(replica: Replica, { id, trial }: ServedDecision): Progress {
  try {
    return replica.rehearse(trial.context, id);
  } catch {
    // The decision has been served, and stands even if the policy would now fail.
    return {};
  }
}

/** Stages the decision's record, or gives the reason that the study will never take it. */
export function record(
  transaction: Transaction,
  served: ServedDecision,
): OptilearnError | undefined {
  if (served.registration.isLost) {
    return new OptilearnError(
      "unknown-decision",
      "The store was restored to a time before this process began to serve, so another may have that id.",
    );
  }
  const { replica, ledger } = transaction.state;
  const { id, at, following, movedPolicy } = served;
  const note = served.swappedAt === ledger.swappedAt ? served.trial.note : undefined;
  // Only the log has the decisions of every process in one order, so it dates and counts them.
  const trial = { ...served.trial, note, time: replica.time };
  const closesAt = closingOf(replica.window, at, replica.issued + 1 + following);
  const progress = following > 0 ? undefined : movedPolicy ? rehearse(replica, served) : {};
  try {
    transaction.apply({ type: "asked", at, id, trial, served: true, progress, closesAt });
    return undefined;
  } catch (cause) {
    if (isRefusal(cause)) return cause;
    // The copy may be half changed, and is read afresh only if the whole call fails.
    if (cause instanceof OptilearnError) throw cause;
    throw new OptilearnError("part-failed", `Recording it failed: ${String(cause)}.`, { cause });
  }
}
