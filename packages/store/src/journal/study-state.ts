import { type Alternative, OptilearnError, type Registry, Replica } from "@optilearn/core";
import { damaged, missingEvent } from "../storage/failures.js";
import type { StoredEvent, StoredSnapshot } from "../storage/storage.js";
import { decodeEvent, digestOf, type Event } from "./events.js";
import { Evictions } from "./evictions.js";
import { encodeSnapshot, type SavedState } from "./snapshots.js";

/** What a study's events add up to. It is the same in every process that has read as far. */
export class StudyState {
  /** When each pending decision was made. */
  readonly askedAt = new Map<string, number>();
  /** The position of the last swap. Notes from before it mean nothing to the present policy. */
  swappedAt = 0;
  evictions = new Evictions();
  /** The position that it was loaded at, until a write has judged whether a snapshot is due. */
  loadedAt: number | undefined;
  /** Of the last event taken in. */
  position: number;
  /** The digest of that event, once it is staged for good or stored. */
  #lastEvent: string;
  /** The positions of the pending decisions that were served, oldest first. */
  readonly #served = new Map<string, number>();
  /** Kept, since a new iterator would step over every entry deleted so far. It never runs out. */
  #oldest: Iterator<[string, number], undefined> | undefined;
  #maxPending = 0;
  /** No pending decision is older. */
  #earliest = -Infinity;

  private constructor(
    private readonly registry: Registry,
    public replica: Replica,
    last: StoredEvent,
  ) {
    this.loadedAt = this.position = last.position;
    this.#lastEvent = digestOf(last);
  }

  /** `last` is the last event that the snapshot takes in. */
  static fromSnapshot(saved: SavedState, last: StoredEvent, registry: Registry): StudyState {
    const state = new StudyState(registry, Replica.restore(saved.learner, { registry }), last);
    saved.pending.forEach((id, k) => {
      state.askedAt.set(id, saved.askedAt[k]!);
      if (saved.servedAt[k]! > 0) state.#served.set(id, saved.servedAt[k]!);
    });
    state.#maxPending = saved.maxPending;
    state.swappedAt = saved.swappedAt;
    state.evictions = new Evictions(saved.evictions);
    return state;
  }

  static fromFirstEvent(stored: StoredEvent, registry: Registry): StudyState {
    const event = decodeEvent(stored);
    if (event.type !== "created") throw damaged("The study", "its log has no beginning.");
    return new StudyState(registry, Replica.restore(event.learner, { registry }), stored);
  }

  snapshot(): StoredSnapshot {
    const pending = [...this.askedAt.keys()];
    return encodeSnapshot(this.position, {
      learner: this.replica.learner.snapshot(),
      pending,
      askedAt: [...this.askedAt.values()],
      servedAt: pending.map((id) => this.#served.get(id) ?? 0),
      maxPending: this.#maxPending,
      swappedAt: this.swappedAt,
      evictions: this.evictions.save(),
      lastEvent: this.#lastEvent,
    });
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

  /** Whether a run of stored events has its last one, and so is of the log that it has followed. */
  isPartOf(events: readonly StoredEvent[]): boolean {
    const last = events.find(({ position }) => position === this.position);
    return last !== undefined && digestOf(last) === this.#lastEvent;
  }

  /** Notes the stored form of the last event that it has taken in. */
  endWith(last: StoredEvent): void {
    this.#lastEvent = digestOf(last);
  }

  /** Takes in those of a run of stored events that are new to it. */
  follow(events: readonly StoredEvent[]): void {
    for (const stored of events) {
      if (stored.position <= this.position) continue;
      if (stored.position > this.position + 1) throw missingEvent(this.position + 1);
      const event = decodeEvent(stored);
      try {
        this.apply(event);
      } catch (error) {
        // A swap to a plugin that this process lacks, or by a later version, is no damage.
        if (!(error instanceof OptilearnError) || event.type === "swapped") throw error;
        throw damaged(`Event ${stored.position} of the study`, error.message, error);
      }
    }
    const last = events.at(-1);
    if (last?.position === this.position) this.endWith(last);
  }

  apply(event: Event): void {
    this.#updateReplica(event);
    this.account(event);
  }

  /** Takes in an event that the replica has been through already. */
  account(event: Event): void {
    this.position++;
    if (event.type === "swapped") this.swappedAt = this.position;
    else if (event.type === "joined") this.#maxPending = event.maxPending;
    else if (event.type === "swept") this.evictions.noteSwept(event.through, this.position);
    else if (event.type === "told" || event.type === "abandoned") this.#release(event.id);
    else if (event.type === "asked") {
      this.askedAt.set(event.id, event.at);
      this.#earliest = Math.min(this.#earliest, event.at);
      if (event.served) {
        this.#served.set(event.id, this.position);
        this.evictions.noteServed(event.at);
      }
      // An iterator that is not advanced keeps alive every table that its map has outgrown.
      if (this.#served.size <= this.#maxPending) this.#oldest = undefined;
      while (this.#served.size > this.#maxPending) {
        const [id, recordedAt] = (this.#oldest ??= this.#served.entries()).next().value!;
        this.evictions.noteEvicted(recordedAt);
        this.#release(id);
      }
    }
  }

  #updateReplica(event: Event): void {
    const { replica } = this;
    switch (event.type) {
      case "asked":
        replica.adopt(event.id, event.trial);
        return event.progress && replica.advance(event.progress);
      case "told":
        replica.learn(event.trial, event.outcome);
        return replica.spend(event.late ? 1 : 0);
      case "abandoned":
        return replica.spend(-1);
      case "observed":
        return replica.learn(event.trial, event.outcome);
      case "added":
        return replica.learner.add(
          event.alternative as Alternative,
          event.prior as Record<string, unknown> | undefined,
        );
      case "retired":
        return replica.learner.retire(event.alternative);
      case "swapped":
        this.replica = Replica.restore(event.learner, { registry: this.registry });
        return;
      case "created":
        throw new OptilearnError("study-exists", "The study has begun already.");
      case "joined":
      case "swept":
    }
  }

  #release(id: string): void {
    if (!this.askedAt.delete(id)) return;
    this.#served.delete(id);
    this.replica.release(id);
  }
}
