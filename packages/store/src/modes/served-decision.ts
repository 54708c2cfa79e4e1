import { OptilearnError, type Progress, type Replica, type TrialRecord } from "@optilearn/core";
import { isRefusal } from "../journal/journal.js";
import type { Transaction } from "../journal/transaction.js";
import type { Registration } from "./registration.js";

export interface ServedDecision {
  readonly id: string;
  readonly at: number;
  readonly trial: TrialRecord;
  /** Whether it ended its `ask` or batch, and whether that changed the policy's state. */
  readonly ends: boolean;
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
  const { replica, swappedAt } = transaction.state;
  const { id, at, ends, movedPolicy } = served;
  const trial =
    served.swappedAt === swappedAt ? served.trial : { ...served.trial, note: undefined };
  const progress = ends ? (movedPolicy ? rehearse(replica, served) : {}) : undefined;
  try {
    transaction.apply({ type: "asked", at, id, trial, served: true, progress });
    return undefined;
  } catch (cause) {
    if (isRefusal(cause)) return cause;
    // The copy may be half changed, and is read afresh only if the whole call fails.
    if (cause instanceof OptilearnError) throw cause;
    throw new OptilearnError("part-failed", `Recording it failed: ${String(cause)}.`, { cause });
  }
}
