import { type BatchOptions, type Decision, OptilearnError, type Replica } from "@optilearn/core";
import type { Change, Journal } from "../journal/journal.js";
import type { StudyState } from "../journal/study-state.js";
import { type Mode, detached } from "./mode.js";
import { Outbox } from "./outbox.js";
import { servedId } from "./served-id.js";

export interface ServingSettings {
  readonly staleness: number;
  readonly flushEvery: number;
  readonly maxUnwritten: number;
  readonly expireAfter: number | undefined;
}

/** A fork of the journal's copy, which decides while that one is busy with a commit. */
interface Fork {
  readonly replica: Replica;
  readonly position: number;
  readonly swappedAt: number;
  /** It has all that was committed before then. */
  freshAt: number;
  /** Until then a newer fork is not worth its cost, unless staleness demands one. */
  readonly keepUntil: number;
}

/** Forks that are not needed for the bound on staleness take at most one part in this of the time. */
const forkTimeDivisor = 50;

/** Decides from a local copy with no lock, and writes the decisions afterwards. */
export class ServingMode implements Mode {
  readonly #outbox: Outbox;
  #fork: Fork | undefined;
  #forks = 0;
  #serial = 0;
  #refreshing: Promise<void> | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly server: number,
    private readonly settings: ServingSettings,
  ) {
    this.#outbox = new Outbox(journal, settings.flushEvery, settings.expireAfter);
  }

  async decide(options: BatchOptions | undefined, size?: number): Promise<Decision[]> {
    const { staleness, maxUnwritten } = this.settings;
    const { unwritten } = this.#outbox;
    const now = performance.now();
    for (let given = options; ;) {
      const fork = this.#forkAsOf(now - staleness, now);
      const isFull = unwritten.length > 0 && unwritten.length + (size ?? 1) > maxUnwritten;
      if (fork && !isFull) {
        if (now - this.journal.freshAt > staleness / 2 && !this.#refreshing) {
          this.#refresh().catch(() => undefined);
        }
        return this.#serve(fork, given, size);
      }
      if (given === options) given = detached(options);
      await (isFull ? this.#outbox.flush() : this.#refresh());
    }
  }

  async read<Result>(look: (state: StudyState) => Result): Promise<Result> {
    await this.#outbox.flush();
    return this.journal.read(look);
  }

  async write<Result>(change: Change<Result>, decision?: string): Promise<Result> {
    // Queued first, so that the change finds the decisions that this process has served.
    this.#outbox.flushSoon();
    let reshapes = false;
    const result = await this.journal.write(async (transaction) => {
      const { revisions } = transaction;
      const answer = await change(transaction);
      reshapes = transaction.revisions > revisions;
      return answer;
    }, decision);
    // What this process adds, retires or swaps holds from its next decision on.
    if (reshapes) this.#fork = undefined;
    return result;
  }

  async flush(): Promise<void> {
    await this.#refreshing?.catch(() => undefined);
    await this.#outbox.flush();
    await this.journal.idle();
  }

  #serve(fork: Fork, options: BatchOptions | undefined, size: number | undefined): Decision[] {
    const { replica, swappedAt } = fork;
    const { decisions, trials, progress } = replica.decide(options, size);
    if (!replica.searchesSpace && trials.some(({ points }) => points)) {
      this.#fork = undefined;
      throw new OptilearnError(
        "missing-capability",
        "The policy made up a new alternative, which serving processes could not agree on a name for. Make the alternatives a space, or use store.open.",
      );
    }
    const at = Date.now();
    const served = trials.map((trial, k) => {
      const id = servedId(this.server, ++this.#serial);
      const ends = k === trials.length - 1;
      const movedPolicy = ends && progress.memory !== undefined;
      this.#outbox.add({ id, at, trial, ends, movedPolicy, swappedAt });
      return { ...decisions[k]!, id };
    });
    if (2 * this.#outbox.unwritten.length >= this.settings.maxUnwritten) this.#outbox.flushSoon();
    return served;
  }

  /** A fork with all that was committed before `since`, if one can be had without waiting. */
  #forkAsOf(since: number, now: number): Fork | undefined {
    const fork = this.#fork;
    const isFresh = fork !== undefined && fork.freshAt >= since;
    const state = this.journal.committed;
    if (!state || this.journal.freshAt < since) return isFresh ? fork : undefined;
    if (fork?.position === state.position) fork.freshAt = this.journal.freshAt;
    else if (!isFresh || now >= fork.keepUntil) this.#renew(state);
    return this.#fork;
  }

  #refresh(): Promise<void> {
    return (this.#refreshing ??= this.journal
      .read((state) => {
        if (this.#fork?.position === state.position) this.#fork.freshAt = this.journal.freshAt;
        else this.#renew(state);
      })
      .finally(() => (this.#refreshing = undefined)));
  }

  #renew(state: StudyState): void {
    const began = performance.now();
    const replica = state.replica.fork(`${this.server}/${++this.#forks}`);
    for (const { id, trial } of this.#outbox.unwritten) {
      if (state.askedAt.has(id)) continue;
      try {
        replica.adopt(id, trial);
      } catch {
        // The outbox deals with a decision that no longer fits the study.
      }
    }
    const { position, swappedAt } = state;
    const keepUntil = began + forkTimeDivisor * (performance.now() - began);
    this.#fork = { replica, position, swappedAt, freshAt: this.journal.freshAt, keepUntil };
  }
}
