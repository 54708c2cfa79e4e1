import { OptilearnError, type Progress, type Replica, type TrialRecord } from "@optilearn/core";
import type { Journal } from "../journal/journal.js";
import type { Transaction } from "../journal/transaction.js";
import { expire } from "../journal/changes.js";

export interface Served {
  readonly id: string;
  readonly at: number;
  readonly trial: TrialRecord;
  /** Whether it ended its `ask` or batch, and whether that changed the policy's state. */
  readonly ends: boolean;
  readonly movedPolicy: boolean;
  /** The last swap that the deciding copy knew of. */
  readonly swappedAt: number;
}

/** The least wait before a failed write is tried again unasked, in milliseconds. */
const retryPause = 250;

/** The policy's state in the deciding copy lacks the latest outcomes, so it cannot be stored. */
function rehearse(replica: Replica, { id, trial }: Served): Progress {
  try {
    return replica.rehearse(trial.context, id);
  } catch {
    // The decision has been served, and stands even if the policy would now fail.
    return {};
  }
}

function record(transaction: Transaction, served: Served): void {
  const { replica, swappedAt } = transaction.state;
  const { id, at, ends, movedPolicy } = served;
  const trial =
    served.swappedAt === swappedAt ? served.trial : { ...served.trial, note: undefined };
  const progress = movedPolicy ? rehearse(replica, served) : {};
  transaction.apply({
    type: "asked",
    at,
    id,
    trial,
    served: true,
    progress: ends ? progress : undefined,
  });
}

/** Decisions that have been served, and are written in groups. */
export class Outbox {
  /** Oldest first. A decision leaves when its commit is known to have been made. */
  readonly unwritten: Served[] = [];
  /** How many of those a transaction has taken, whose fate is not known yet. */
  #taken = 0;
  /** How many a failed commit may have written. */
  #doubtful = 0;
  #queued: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly flushEvery: number,
    private readonly expireAfter: number | undefined,
  ) {}

  add(served: Served): void {
    this.unwritten.push(served);
    this.#timer ??= setTimeout(() => this.flushSoon(), this.flushEvery);
  }

  /** Queues a write. If it fails the decisions are kept, and the next call that waits is told. */
  flushSoon(): void {
    if (!this.#queued) this.flush().catch(() => undefined);
  }

  flush(): Promise<void> {
    if (this.unwritten.length === 0) return Promise.resolve();
    return (this.#queued ??= this.#write());
  }

  async #write(): Promise<void> {
    let group: readonly Served[] | undefined;
    try {
      await this.journal.write(async (transaction) => {
        this.#queued = undefined;
        clearTimeout(this.#timer);
        this.#timer = undefined;
        group = this.unwritten.slice(this.#taken);
        this.#taken += group.length;
        await this.#recordAll(transaction, group);
      });
      this.unwritten.splice(0, group!.length);
      this.#doubtful = 0;
    } catch (error) {
      if (group) this.#doubtful = Math.max(this.#doubtful, this.#taken);
      else this.#queued = undefined;
      clearTimeout(this.#timer);
      const pause = Math.max(retryPause, this.flushEvery);
      this.#timer = setTimeout(() => this.flushSoon(), pause).unref();
      throw error;
    } finally {
      this.#taken -= group?.length ?? 0;
    }
  }

  async #recordAll(transaction: Transaction, group: readonly Served[]): Promise<void> {
    await transaction.prefetch(group.slice(0, this.#doubtful).map(({ id }) => id));
    if (this.expireAfter !== undefined) expire(transaction, this.expireAfter);
    for (const served of group) {
      if (this.#doubtful > 0 && transaction.find("asked", served.id)) continue;
      try {
        record(transaction, served);
      } catch (error) {
        // Its context no longer fits the study. It could never be learnt, and must not block others.
        if (!(error instanceof OptilearnError && error.code === "invalid-option")) throw error;
      }
    }
  }
}
