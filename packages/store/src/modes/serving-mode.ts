import { type BatchOptions, type Decision, OptilearnError, type Replica } from "@optilearn/core";
import type { Change, Journal } from "../journal/journal.js";
import type { StudyState } from "../journal/study-state.js";
import { areWindowsDue } from "../journal/sweep.js";
import type { Sweeper } from "../journal/sweeper.js";
import type { KeysWanted } from "../journal/transaction.js";
import { detached, type Mode } from "./mode.js";
import { Outbox } from "./outbox.js";
import { Registration } from "./registration.js";
import { servedId } from "./served-id.js";

export interface ServingSettings {
  readonly staleness: number;
  readonly flushEvery: number;
  readonly maxUnwritten: number;
  readonly maxPending: number;
  readonly sweeper: Sweeper | undefined;
  /** Aborts when the store is closed. */
  readonly closed: AbortSignal;
}

/** A fork of the journal's copy, which decides while that one is busy with a commit. */
interface Fork {
  readonly replica: Replica;
  /** The copy that it was made from, and how far that had read. */
  readonly source: StudyState;
  readonly position: number;
  readonly registration: Registration;
  /** Whether the log has fixed the shape of contexts. */
  readonly hasContext: boolean;
  readonly swappedAt: number;
  /** It has all that was committed before then. */
  freshAt: number;
  /** Until then a newer fork is not worth its cost, unless staleness demands one. */
  readonly keepUntil: number;
}

/** Forks that are not needed for the bound on staleness take at most one part in this of the time. */
const forkTimeDivisor = 50;

const isBudgetSpent = (error: unknown): boolean =>
  error instanceof OptilearnError && error.code === "budget-spent";

/** Decides from a local copy with no lock, and writes the decisions afterwards. */
export class ServingMode implements Mode {
  readonly #outbox: Outbox;
  #fork: Fork | undefined;
  #forks = 0;
  #serial = 0;
  #refreshing: Promise<void> | undefined;

  constructor(
    private readonly journal: Journal,
    private registration: Registration,
    private readonly settings: ServingSettings,
  ) {
    this.#outbox = new Outbox(journal, settings.flushEvery, settings.sweeper, settings.closed);
  }

  async decide(options: BatchOptions | undefined, size?: number): Promise<Decision[]> {
    const { staleness, maxUnwritten } = this.settings;
    const now = performance.now();
    for (let [given, sweeper] = [options, this.settings.sweeper]; ;) {
      const fork = this.#forkAsOf(now - staleness, now);
      const { length } = this.#outbox.unwritten;
      const isFull = length > 0 && length + (size ?? 1) > maxUnwritten;
      if (fork && !isFull) {
        if (now - this.journal.freshAt > staleness / 2 && !this.#refreshing) {
          this.#refresh("in the background").catch(() => undefined);
        }
        try {
          // Another process may be fixing another shape, and only the log can settle which holds.
          const fixesShape = !fork.hasContext && given?.context !== undefined;
          const decisions = this.#serve(fork, given, size, fixesShape);
          return fixesShape ? this.#onceRecorded(fork, decisions) : decisions;
        } catch (error) {
          if (!sweeper || !isBudgetSpent(error)) throw error;
        }
      }
      if (given === options) given = detached(options);
      if (isFull) await this.#outbox.flush();
      else if (!fork) await this.#refresh("awaited");
      else {
        // With the budget spent no decision is recorded, so nothing else would expire any.
        await this.#outbox.flush();
        await sweeper!.run();
        sweeper = undefined;
        this.#discard(fork);
      }
    }
  }

  async read<Result>(look: (state: StudyState) => Result): Promise<Result> {
    await this.#outbox.flush();
    await this.settings.sweeper?.idle();
    return this.journal.read(look);
  }

  async write<Result>(change: Change<Result>, keys?: KeysWanted): Promise<Result> {
    // Queued first, so that the change finds the decisions that this process has served.
    this.#outbox.flushSoon();
    let reshapes = false;
    const result = await this.journal.write(async (transaction) => {
      const { revisions } = transaction;
      const answer = await change(transaction);
      reshapes = transaction.revisions > revisions;
      return answer;
    }, keys);
    // What this process adds, retires or swaps holds from its next decision on.
    if (reshapes) this.#fork = undefined;
    return result;
  }

  async checkRecorded(id: string): Promise<void> {
    if (this.#outbox.unwritten.some((served) => served.id === id)) await this.#outbox.flush();
    this.#outbox.refusals.check(id);
  }

  async flush(): Promise<void> {
    await this.#refreshing?.catch(() => undefined);
    await this.#outbox.flush();
    await this.journal.idle();
    await this.settings.sweeper?.idle();
    this.#outbox.refusals.report();
  }

  #serve(
    fork: Fork,
    options: BatchOptions | undefined,
    size: number | undefined,
    isAwaited: boolean,
  ): Decision[] {
    const { replica, swappedAt, registration } = fork;
    const { decisions, trials, progress } = replica.decide(options, size);
    if (!replica.searchesSpace && trials.some(({ points }) => points)) {
      this.#fork = undefined;
      throw new OptilearnError(
        "missing-capability",
        "The policy made up a new alternative, which serving processes could not agree on a name for. Make the alternatives a space, or use store.open.",
      );
    }
    const at = this.journal.now();
    const served = trials.map((trial, k) => {
      const id = servedId(registration.server, ++this.#serial);
      const following = trials.length - 1 - k;
      const movedPolicy = following === 0 && progress.memory !== undefined;
      this.#outbox.add({
        id,
        at,
        trial,
        following,
        movedPolicy,
        swappedAt,
        registration,
        isAwaited,
      });
      return { ...decisions[k]!, id };
    });
    if (2 * this.#outbox.unwritten.length >= this.settings.maxUnwritten) this.#outbox.flushSoon();
    return served;
  }

  async #onceRecorded(fork: Fork, decisions: Decision[]): Promise<Decision[]> {
    await this.#outbox.flush().finally(() => this.#discard(fork));
    const reason = this.#outbox.refusals.reasonFor(decisions.at(-1)!.id);
    if (reason) throw reason;
    return decisions;
  }

  #discard(fork: Fork): void {
    if (this.#fork === fork) this.#fork = undefined;
  }

  /** A fork with all that was committed before `since`, if one can be had without waiting. */
  #forkAsOf(since: number, now: number): Fork | undefined {
    if (this.#fork?.registration.isLost) this.#fork = undefined;
    const fork = this.#fork;
    const isFresh = fork !== undefined && fork.freshAt >= since;
    const state = this.journal.committed;
    if (!state || this.journal.freshAt < since) return isFresh ? fork : undefined;
    if (!this.registration.isConfirmedFor(state)) return undefined;
    // The copy is replaced when the log has been, and then a fork of the old one will not do.
    const isWorthKeeping = isFresh && now < fork.keepUntil && fork.source === state;
    this.#update(state, isWorthKeeping);
    return this.#fork;
  }

  #refresh(how: "awaited" | "in the background"): Promise<void> {
    return (this.#refreshing ??= this.#catchUp(how === "awaited").finally(
      () => (this.#refreshing = undefined),
    ));
  }

  async #catchUp(isAwaited: boolean): Promise<void> {
    const { journal, registration } = this;
    const update = (state: StudyState): StudyState => {
      if (registration.isConfirmedFor(state)) this.#update(state, false);
      return state;
    };
    let state = await journal.read(update);
    // A busy process closes windows as it records decisions, but an idle one has recorded none.
    if (isAwaited && areWindowsDue(state, journal.now())) {
      await this.settings.sweeper!.start();
      state = await journal.read(update);
    }
    await registration.check(journal.reader, state);
    if (!registration.isLost) return;
    this.registration = await Registration.create(journal, this.settings.maxPending);
  }

  #update(state: StudyState, keepsOlder: boolean): void {
    const fork = this.#fork;
    const isCurrent = fork?.source === state && fork.position === state.position;
    if (isCurrent) fork.freshAt = this.journal.freshAt;
    else if (!keepsOlder) this.#fork = this.#newFork(state);
  }

  #newFork(state: StudyState): Fork {
    const began = performance.now();
    const { registration } = this;
    const replica = state.replica.fork(`${registration.server}/${++this.#forks}`);
    for (const served of this.#outbox.unwritten) {
      if (state.ledger.askedAt.has(served.id) || served.registration.isLost) continue;
      try {
        replica.adopt(served.id, served.trial);
      } catch {
        // The outbox reports a decision that no longer fits the study.
      }
    }
    return {
      replica,
      source: state,
      position: state.position,
      registration,
      hasContext: state.replica.hasContext,
      swappedAt: state.ledger.swappedAt,
      freshAt: this.journal.freshAt,
      keepUntil: began + forkTimeDivisor * (performance.now() - began),
    };
  }
}
