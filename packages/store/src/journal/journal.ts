import { type Clock, clock, type ErrorCode, logger, OptilearnError } from "@optilearn/core";
import { logReplaced, mayPass } from "../storage/failures.js";
import type { LogReader, LogWriter, Storage } from "../storage/storage.js";
import { canFollow, catchUp, isLastPage, leastSkip, loadState } from "./reading.js";
import { nextPage, skipAhead } from "./reading.js";
import type { PartSource, StudyState } from "./study-state.js";
import { type KeysWanted, Transaction } from "./transaction.js";

/**
 * One call's part of a transaction. It stages its events only once nothing can be refused,
 * and may be run again in another transaction if that one is undone.
 */
export type Change<Result> = (transaction: Transaction) => Result | Promise<Result>;

interface Call {
  readonly change: Change<unknown>;
  readonly keys: KeysWanted | undefined;
  readonly resolve: (result: never) => void;
  readonly reject: (error: unknown) => void;
}

/** Bounds how long one process holds the lock. */
const mostCalls = 5000;

/** After a write for the sake of a read has failed, none is tried for this many milliseconds. */
const readingPause = 60_000;

/** Errors that are thrown before anything changes. After others the state is read afresh. */
const refusals = new Set<ErrorCode>([
  "invalid-option",
  "invalid-outcome",
  "unknown-alternative",
  "unknown-decision",
  "closed-decision",
  "conflicting-outcome",
  "nothing-eligible",
  "budget-spent",
]);

export const isRefusal = (error: unknown): error is OptilearnError =>
  error instanceof OptilearnError && refusals.has(error.code);

/** How far a transaction came, which says what a failure may be blamed on. */
interface Attempt {
  stage: "catching up" | "calls" | "snapshot";
  readonly maySnapshot: boolean;
}

/** A process's copy of a study, kept in step with its log. */
export class Journal {
  /** By `performance.now()`. The copy has all that was committed before then. */
  freshAt = -Infinity;
  readonly reader: LogReader;
  readonly now: Clock;
  #onlyReadsUntil = -Infinity;
  #state: StudyState | undefined;
  readonly #calls: Call[] = [];
  #draining: Promise<void> | undefined;
  /** Present while the copy may hold events that are not committed. */
  #committing: Promise<unknown> | undefined;

  constructor(
    private readonly storage: Storage,
    readonly name: string,
    private readonly parts: PartSource,
    private readonly snapshotEvery: number | undefined,
  ) {
    this.reader = storage.reader(name);
    this.now = parts.registry.resolve(clock);
  }

  /** The copy, unless it is being changed or has been dropped. */
  get committed(): StudyState | undefined {
    return this.#committing ? undefined : this.#state;
  }

  /** Catches up without the lock, and looks at the result. */
  async read<Result>(look: (state: StudyState) => Result): Promise<Result> {
    const began = performance.now();
    const skipAt = this.#state ? this.#state.position + leastSkip(this.#state) : Infinity;
    for (let [maySkip, mustRebuild] = [true, false]; ;) {
      // While a commit is under way, the copy's last event may be one that the log will never have.
      const committing = this.#committing;
      if (committing) {
        await committing;
        continue;
      }
      const held = this.#state;
      const state = held ?? (await loadState(this.reader, this.name, this.parts, mustRebuild));
      const from = state.position;
      const page = await nextPage(this.reader, state);
      let skipped: StudyState | undefined;
      if (maySkip && !isLastPage(page) && from + page.length > skipAt) {
        maySkip = false;
        skipped = await skipAhead(this.reader, this.parts, state);
      }
      // A writer never waits for a reader, so it may have moved the copy on or dropped it.
      while (this.#committing) await this.#committing;
      if (this.#state !== held) continue;
      const hasOvertaken = state.position > Math.max(from, from + page.length - 1);
      const isSameLog = hasOvertaken || state.isPartOf(page);
      if (!held && !isSameLog) throw logReplaced();
      if (!held || skipped) this.freshAt = -Infinity;
      // Dropped for good if an event cannot be followed.
      this.#state = skipped;
      if (skipped || !isSameLog) continue;
      mustRebuild = !canFollow(state, page);
      if (mustRebuild) continue;
      this.#state = state;
      if (!isLastPage(page)) continue;
      this.freshAt = Math.max(this.freshAt, began);
      return look(state);
    }
  }

  /**
   * Resolves once the change is durable. Calls that wait together share a transaction, and the
   * keys that they want are looked up in one query.
   */
  write<Result>(change: Change<Result>, keys?: KeysWanted): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#calls.push({ change, keys, resolve, reject });
      this.#draining ??= this.#drain();
    });
  }

  /** For writes that only spare later reads some work. A read goes on whether or not they succeed. */
  async writeForReading(write: () => Promise<unknown>): Promise<void> {
    if (this.storage.preferReadOnly || performance.now() < this.#onlyReadsUntil) return;
    await write().catch(() => (this.#onlyReadsUntil = performance.now() + readingPause));
  }

  warn(message: string): void {
    this.parts.registry.resolve(logger).warn(`Study ${JSON.stringify(this.name)}: ${message}`);
  }

  /** Resolves when no write is waiting. */
  async idle(): Promise<void> {
    while (this.#draining) await this.#draining;
  }

  async #drain(): Promise<void> {
    do {
      // A storage that never yields would otherwise commit each request of a server on its own.
      await new Promise(setImmediate);
      await this.#commit(this.#calls.splice(0, mostCalls));
    } while (this.#calls.length > 0);
    this.#draining = undefined;
  }

  /** What the storage will never take is narrowed down, so that it fails no other call. */
  async #commit(calls: readonly Call[], maySnapshot = true): Promise<void> {
    const attempt: Attempt = { stage: "catching up", maySnapshot };
    try {
      await this.#tryCommit(calls, attempt);
    } catch (error) {
      const isNarrowable = !mayPass(error) && attempt.stage !== "catching up";
      if (isNarrowable && attempt.stage === "snapshot") return this.#commit(calls, false);
      if (isNarrowable && calls.length > 1) {
        await this.#commit(calls.slice(0, calls.length >> 1));
        return this.#commit(calls.slice(calls.length >> 1));
      }
      for (const { reject } of calls) reject(error);
    }
  }

  async #tryCommit(calls: readonly Call[], attempt: Attempt): Promise<void> {
    let finish: ((value?: unknown) => void) | undefined;
    let lockedAt = -Infinity;
    try {
      const answers = await this.storage.write(this.name, (log) => {
        this.#committing ??= new Promise((resolve) => (finish = resolve));
        lockedAt = performance.now();
        return this.#transact(log, calls, attempt);
      });
      this.freshAt = lockedAt;
      for (const answer of answers) answer();
    } catch (error) {
      // The commit may have been made or not, and only the log knows.
      if (finish) this.#state = undefined;
      throw error;
    } finally {
      this.#committing = undefined;
      finish?.();
    }
  }

  async #transact(
    log: LogWriter,
    calls: readonly Call[],
    attempt: Attempt,
  ): Promise<(() => void)[]> {
    const { name, parts } = this;
    const keys = calls.map((call) => call.keys).filter((wanted) => wanted !== undefined);
    const caughtUp = await catchUp(log, name, parts, this.#state);
    const transaction = new Transaction(log, caughtUp, keys, this.now);
    attempt.stage = "calls";
    const answers = [];
    for (const { change, resolve, reject } of calls) {
      try {
        const result = await change(transaction);
        answers.push(() => resolve(result as never));
      } catch (error) {
        const code = error instanceof OptilearnError ? error.code : undefined;
        if (code === "store-unavailable" || code === "invalid-store") throw error;
        answers.push(() => reject(error));
        if (isRefusal(error)) continue;
        transaction.state = await catchUp(log, name, parts);
        transaction.state.follow(transaction.events);
      }
    }
    const { state, events } = transaction;
    if (events.length > 0) {
      await log.append(events);
      state.endWith(events.at(-1)!);
    }
    if (this.#isSnapshotDue(state, state.loadedAt ?? log.head)) {
      if (attempt.maySnapshot) {
        attempt.stage = "snapshot";
        await log.saveSnapshot(state.snapshot());
      } else {
        answers.push(() => this.warn("a snapshot was left out after a write was refused."));
      }
    }
    state.loadedAt = undefined;
    state.isRebuilt = false;
    this.#state = state;
    return answers;
  }

  /** At round positions, so that processes share the work without knowing of each other. */
  #isSnapshotDue(state: StudyState, before: number): boolean {
    if (state.parts.omit) return false;
    // Each decision in a space renews its candidates, which is slow to follow.
    let interval = this.snapshotEvery ?? (state.replica.searchesSpace ? 20 : 1000);
    // Pending decisions make a snapshot larger, so that it takes eight events each to pay for one.
    // But the events after it must stay quick to follow, and a log of nothing else needs one too.
    const pending = state.ledger.askedAt.size;
    const longest = Math.max(pending, Math.min(state.position / 2, 10_000));
    while (interval < 8 * pending && 2 * interval < longest) interval *= 2;
    const isRound = Math.floor(state.position / interval) > Math.floor(before / interval);
    return isRound || state.isRebuilt || state.ledger.swappedAt > before;
  }
}
