import type { OutcomeRecord } from "@optilearn/core";
import type { Event, EventOf } from "./events.js";
import { Evictions } from "./evictions.js";
import { sampleWith } from "./sample.js";
import type { SavedLedger } from "./snapshots.js";

/** Holds until a serving process sets another, and so only for decisions that have windows. */
const firstMaxPending = 10_000;

/** The accounts of a study's decisions and outcomes. They follow from its events, with no part. */
export class Ledger {
  /** When each pending decision was made. */
  readonly askedAt = new Map<string, number>();
  /** The policy's notes and memory in events up to this position are another policy's. */
  swappedAt = 0;
  evictions = new Evictions();
  /** How many are open, and how many of those hold an outcome. */
  windows = { open: 0, held: 0 };
  sample: readonly OutcomeRecord[] = [];
  /** The positions of the pending decisions that were served or have windows, oldest first. */
  readonly #evictable = new Map<string, number>();
  /** Kept, since a new iterator would step over every entry deleted so far. It never runs out. */
  #oldest: Iterator<[string, number], undefined> | undefined;
  #maxPending = firstMaxPending;
  /** No pending decision is older. */
  #earliest = -Infinity;

  static load(saved: SavedLedger): Ledger {
    const ledger = new Ledger();
    saved.pending.forEach((id, k) => {
      ledger.askedAt.set(id, saved.askedAt[k]!);
      if (saved.recordedAt[k]! > 0) ledger.#evictable.set(id, saved.recordedAt[k]!);
    });
    ledger.#maxPending = saved.maxPending;
    ledger.swappedAt = saved.swappedAt;
    ledger.evictions = new Evictions(saved.evictions);
    ledger.windows = { ...saved.windows };
    ledger.sample = saved.sample;
    return ledger;
  }

  save(): SavedLedger {
    const pending = [...this.askedAt.keys()];
    return {
      pending,
      askedAt: [...this.askedAt.values()],
      recordedAt: pending.map((id) => this.#evictable.get(id) ?? 0),
      maxPending: this.#maxPending,
      swappedAt: this.swappedAt,
      evictions: this.evictions.save(),
      windows: this.windows,
      sample: this.sample as SavedLedger["sample"],
    };
  }

  /** The pending decisions that were made at or before a time, oldest record first. */
  pendingSince(cutoff: number): string[] {
    if (cutoff < this.#earliest) return [];
    const found = [];
    this.#earliest = Infinity;
    for (const [id, at] of this.askedAt) {
      if (at <= cutoff) found.push(id);
      this.#earliest = Math.min(this.#earliest, at);
    }
    return found;
  }

  /** Takes in the event at a position, and hands `release` each decision that stops being pending. */
  account(event: Event, position: number, release?: (id: string) => void): void {
    switch (event.type) {
      case "asked":
        return this.#open(event, position, release);
      case "held":
        this.windows.held++;
        return;
      case "told":
        this.sample = sampleWith(this.sample, event);
        if (event.held) this.windows.held--;
        return this.#close(event.id, release);
      case "abandoned":
        return this.#close(event.id, release);
      case "observed":
        this.sample = sampleWith(this.sample, event);
        return;
      case "created":
        this.sample = event.observations.reduce(sampleWith, []);
        return;
      case "swapped":
        this.swappedAt = position;
        return;
      case "joined":
        this.#maxPending = event.maxPending;
        return;
      case "swept":
        return this.evictions.noteSwept(event, position);
      case "added":
      case "retired":
    }
  }

  #open(event: EventOf<"asked">, position: number, release?: (id: string) => void): void {
    const { askedAt, evictions } = this;
    const { at, closesAt } = event;
    askedAt.set(event.id, at);
    this.#earliest = Math.min(this.#earliest, at);
    if (event.served || closesAt !== undefined) {
      this.#evictable.set(event.id, position);
      evictions.noteRecorded(closesAt ?? at);
    }
    // Windows are closed from the log alone, so a sweep finds each there from the start.
    if (closesAt !== undefined) {
      this.windows.open++;
      evictions.noteEvicted(position, closesAt);
    }
    // An iterator that is not advanced keeps alive every table that its map has outgrown.
    if (this.#evictable.size <= this.#maxPending) this.#oldest = undefined;
    while (this.#evictable.size > this.#maxPending) {
      const [id, recordedAt] = (this.#oldest ??= this.#evictable.entries()).next().value!;
      if (closesAt === undefined) evictions.noteEvicted(recordedAt, askedAt.get(id)!);
      this.#release(id, release);
    }
  }

  #close(id: string, release?: (id: string) => void): void {
    if (this.windows.open > 0) this.windows.open--;
    this.#release(id, release);
  }

  #release(id: string, release?: (id: string) => void): void {
    if (!this.askedAt.delete(id)) return;
    this.#evictable.delete(id);
    release?.(id);
  }
}
