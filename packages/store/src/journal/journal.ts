import { type ErrorCode, OptilearnError, type Registry } from "@optilearn/core";
import type { LogReader, LogWriter, Storage } from "../storage/storage.js";
import { loadState, pageLength, pagesAfter } from "./reading.js";
import { StudyState } from "./study-state.js";
import { Transaction } from "./transaction.js";

/** One call's part of a transaction. It stages its events only once nothing can be refused. */
export type Change<Result> = (transaction: Transaction) => Result | Promise<Result>;

interface Call {
  readonly change: Change<unknown>;
  readonly decision: string | undefined;
  readonly resolve: (result: never) => void;
  readonly reject: (error: unknown) => void;
}

/** Bounds how long one process holds the lock. */
const mostCalls = 5000;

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

/** A process's copy of a study, kept in step with its log. */
export class Journal {
  /** By `performance.now()`. The copy has all that was committed before then. */
  freshAt = -Infinity;
  readonly reader: LogReader;
  #state: StudyState | undefined;
  readonly #calls: Call[] = [];
  #draining: Promise<void> | undefined;
  /** Present while the copy may hold events that are not committed. */
  #committing: Promise<unknown> | undefined;

  constructor(
    private readonly storage: Storage,
    readonly name: string,
    private readonly registry: Registry,
    private readonly snapshotEvery: number | undefined,
  ) {
    this.reader = storage.reader(name);
  }

  /** The copy, unless it is being changed or has been dropped. */
  get committed(): StudyState | undefined {
    return this.#committing ? undefined : this.#state;
  }

  /** Catches up without the lock, and looks at the result. */
  async read<Result>(look: (state: StudyState) => Result): Promise<Result> {
    const began = performance.now();
    for (let maySkip = this.#state !== undefined; ;) {
      const held = this.#state;
      let state = held ?? (await loadState(this.reader, this.name, this.registry));
      const page = await this.reader.read(state.position, pageLength);
      if (page.length === pageLength && maySkip) {
        maySkip = false;
        state = await this.#skipToSnapshot(this.reader, state);
      }
      // A writer never waits for a reader, so it may have moved the copy on or dropped it.
      while (this.#committing) await this.#committing;
      if (this.#state !== held) continue;
      if (!held) this.freshAt = -Infinity;
      // Dropped for good if an event cannot be followed.
      this.#state = undefined;
      state.follow(page);
      this.#state = state;
      if (page.length === pageLength) continue;
      this.freshAt = Math.max(this.freshAt, began);
      return look(state);
    }
  }

  /**
   * Resolves once the change is durable. Calls that wait together share a transaction, and the
   * decisions that they name are looked up in one query.
   */
  write<Result>(change: Change<Result>, decision?: string): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#calls.push({ change, decision, resolve, reject });
      this.#draining ??= this.#drain();
    });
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

  async #commit(calls: readonly Call[]): Promise<void> {
    let finish: ((value?: unknown) => void) | undefined;
    let lockedAt = -Infinity;
    try {
      const answers = await this.storage.write(this.name, (log) => {
        this.#committing ??= new Promise((resolve) => (finish = resolve));
        lockedAt = performance.now();
        return this.#transact(log, calls);
      });
      this.freshAt = lockedAt;
      for (const answer of answers) answer();
    } catch (error) {
      // The commit may have been made or not, and only the log knows.
      if (finish) this.#state = undefined;
      for (const { reject } of calls) reject(error);
    }
    this.#committing = undefined;
    finish?.();
  }

  async #transact(log: LogWriter, calls: readonly Call[]): Promise<(() => void)[]> {
    const named = calls.map(({ decision }) => decision).filter((id) => id !== undefined);
    const transaction = new Transaction(log, await this.#catchUp(log, this.#state), named);
    const answers = [];
    for (const { change, resolve, reject } of calls) {
      try {
        const result = await change(transaction);
        answers.push(() => resolve(result as never));
      } catch (error) {
        const code = error instanceof OptilearnError ? error.code : undefined;
        if (code === "store-unavailable" || code === "invalid-store") throw error;
        answers.push(() => reject(error));
        if (code && refusals.has(code)) continue;
        transaction.state = await this.#catchUp(log, undefined);
        transaction.state.follow(transaction.events);
      }
    }
    const { state, events } = transaction;
    if (events.length > 0) await log.append(events);
    if (this.#isSnapshotDue(state, log.head)) await log.saveSnapshot(state.snapshot());
    this.#state = state;
    return answers;
  }

  async #catchUp(log: LogWriter, held: StudyState | undefined): Promise<StudyState> {
    // A copy that is ahead of the log has seen a store that was since restored from a backup.
    let state = held && held.position <= log.head ? held : undefined;
    if (state && log.head - state.position > 2 * pageLength)
      state = await this.#skipToSnapshot(log, state);
    state ??= await loadState(log, this.name, this.registry);
    if (state.position === log.head) return state;
    for await (const page of pagesAfter(log, state.position)) state.follow(page);
    return state;
  }

  /** A copy that is far behind does better to start again from the snapshot. */
  async #skipToSnapshot(log: LogReader, state: StudyState): Promise<StudyState> {
    const snapshot = await log.latestSnapshot();
    if (!snapshot || snapshot.position <= state.position + pageLength) return state;
    return StudyState.fromSnapshot(snapshot, this.registry);
  }

  /** At round positions, so that processes share the work without knowing of each other. */
  #isSnapshotDue(state: StudyState, before: number): boolean {
    // Each decision in a space renews its candidates, which is slow to follow.
    let interval = this.snapshotEvery ?? (state.replica.searchesSpace ? 20 : 1000);
    // Pending decisions make a snapshot larger, so that it takes more events to pay for one.
    while (interval < 8 * state.askedAt.size) interval *= 2;
    const isRound = Math.floor(state.position / interval) > Math.floor(before / interval);
    return isRound || state.swappedAt > before;
  }
}
