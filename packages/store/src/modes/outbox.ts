import type { OptilearnError } from "@optilearn/core";
import { keyOf } from "../journal/events.js";
import type { Journal } from "../journal/journal.js";
import type { Sweeper } from "../journal/sweeper.js";
import type { Transaction } from "../journal/transaction.js";
import { mayPass } from "../storage/failures.js";
import { Refusals } from "./refusals.js";
import { record, type ServedDecision } from "./served-decision.js";

type Refused = Map<ServedDecision, OptilearnError>;

/** The least wait before a failed write is tried again unasked, in milliseconds. */
const retryPause = 250;

/** Decisions that have been served, and are written in groups. */
export class Outbox {
  /** Oldest first. A decision leaves when it is known to be committed, or is refused for good. */
  unwritten: ServedDecision[] = [];
  readonly refusals: Refusals;
  /** Those that a write has taken, whose fate is not known yet. */
  readonly #taken = new Set<ServedDecision>();
  /** Those that a failed write may have committed. */
  readonly #doubtful = new Set<ServedDecision>();
  /** The latest write, which ends after those before it, and the one that has yet to take its group. */
  #latest: Promise<void> | undefined;
  #queued: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #hasWarned = false;

  constructor(
    private readonly journal: Journal,
    private readonly flushEvery: number,
    private readonly sweeper: Sweeper | undefined,
    /** Aborts when the store is closed. */
    private readonly closed: AbortSignal,
  ) {
    this.refusals = new Refusals((message) => journal.warn(message));
  }

  add(served: ServedDecision): void {
    this.unwritten.push(served);
    this.#timer ??= setTimeout(() => this.flushSoon(), this.flushEvery);
  }

  /** Queues a write. If it fails the decisions are kept, and the next call that waits is told. */
  flushSoon(): void {
    if (this.#queued || this.closed.aborted) return;
    this.flush().catch((error: Error) => {
      if (this.#hasWarned) return;
      this.#hasWarned = true;
      this.journal.warn(`Served decisions are waiting to be written. ${error.message}`);
    });
  }

  flush(): Promise<void> {
    if (this.unwritten.length === 0) return Promise.resolve();
    return (this.#queued ??= this.#latest = this.#write(this.#latest));
  }

  async #write(earlier: Promise<void> | undefined): Promise<void> {
    let group: ServedDecision[] | undefined;
    let isEarlierUnfinished = false;
    try {
      void this.sweeper?.start();
      const writing = this.journal.write((transaction) => {
        isEarlierUnfinished ||= !group && this.#taken.size > 0;
        group ??= this.#take();
        return this.#recordAll(transaction, group);
      });
      await writing.then(
        (refused) => this.#remove(group!, refused),
        (error: unknown) => {
          for (const served of group ?? []) this.#doubtful.add(served);
          if (!group?.length || mayPass(error)) throw error;
          return this.#writeSingly(group);
        },
      );
      this.#hasWarned = false;
    } catch (error) {
      if (!group) this.#queued = undefined;
      clearTimeout(this.#timer);
      const pause = Math.max(retryPause, this.flushEvery);
      this.#timer = mayPass(error) ? setTimeout(() => this.flushSoon(), pause).unref() : undefined;
      throw error;
    } finally {
      for (const served of group ?? []) this.#taken.delete(served);
    }
    if (isEarlierUnfinished) await earlier;
  }

  #take(): ServedDecision[] {
    this.#queued = undefined;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const group = this.unwritten.filter((served) => !this.#taken.has(served));
    for (const served of group) this.#taken.add(served);
    return group;
  }

  /** As a call each, among which the journal finds those that are at fault. */
  async #writeSingly(group: readonly ServedDecision[]): Promise<void> {
    const refused: Refused = new Map();
    const failures = new Map<ServedDecision, unknown>();
    const write = async (served: ServedDecision): Promise<void> => {
      let wasTried = false;
      try {
        const reasons = await this.journal.write(
          (transaction) => ((wasTried = true), this.#recordAll(transaction, [served])),
          () => [keyOf("asked", served.id)],
        );
        for (const reason of reasons.values()) refused.set(served, reason);
      } catch (error) {
        if (wasTried && !mayPass(error)) refused.set(served, error as OptilearnError);
        else failures.set(served, error);
      }
    };
    await Promise.all(group.map(write));
    this.#remove(
      group.filter((served) => !failures.has(served)),
      refused,
    );
    for (const error of failures.values()) throw error;
  }

  async #recordAll(transaction: Transaction, group: readonly ServedDecision[]): Promise<Refused> {
    for (const registration of new Set(group.map((served) => served.registration))) {
      await registration.check(transaction, transaction.state);
    }
    const doubtful = group.filter((served) => this.#doubtful.has(served));
    await transaction.prefetch(doubtful.map(({ id }) => keyOf("asked", id)));
    const refused: Refused = new Map();
    for (const served of group) {
      const mayBeWritten = this.#doubtful.has(served) && !served.registration.isLost;
      if (mayBeWritten && transaction.find("asked", served.id)) continue;
      const reason = record(transaction, served);
      if (reason) refused.set(served, reason);
    }
    return refused;
  }

  #remove(done: readonly ServedDecision[], refused: Refused): void {
    const leaving = new Set(done);
    this.unwritten = this.unwritten.filter((served) => !leaving.has(served));
    for (const served of done) this.#doubtful.delete(served);
    this.refusals.add(refused);
  }
}
