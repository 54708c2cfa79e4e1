import { type Alternative, OptilearnError, Replica } from "@optilearn/core";
import type { Registry, ReplicaOptions } from "@optilearn/core";
import { damaged, missingEvent } from "../storage/failures.js";
import type { StoredEvent, StoredSnapshot } from "../storage/storage.js";
import { decodeEvent, digestOf, type Event, type SavedLearner } from "./events.js";
import { Ledger } from "./ledger.js";
import { cannotFollow, isFromPart, subjectOf, withWayOut } from "./part-errors.js";
import { encodeSnapshot, type SavedState } from "./snapshots.js";

/** Where a study's parts come from, and which of them a swap is about to replace. */
export interface PartSource extends Pick<ReplicaOptions, "omit"> {
  readonly registry: Registry;
}

function restore(
  { learner, fingerprint }: SavedLearner,
  ledger: Ledger,
  parts: PartSource,
): Replica {
  try {
    return Replica.restore(learner, { ...parts, verify: { sample: ledger.sample, fingerprint } });
  } catch (error) {
    throw withWayOut(error);
  }
}

function withoutPolicyState(event: Event): Event {
  if (event.type !== "asked" && event.type !== "told") return event;
  const trial = { ...event.trial, note: undefined };
  if (event.type === "told") return { ...event, trial };
  return { ...event, trial, progress: event.progress && { random: event.progress.random } };
}

/** What a study's events add up to. It is the same in every process that has read as far. */
export class StudyState {
  /** The position that it was loaded at, until a write has judged whether a snapshot is due. */
  loadedAt: number | undefined;
  /** Whether it stands in for state that another version saved, and is yet to be saved itself. */
  isRebuilt = false;
  /** Of the last event taken in. */
  position: number;
  /** The digest of that event, once it is staged for good or stored. */
  #lastEvent: string;

  /** `last` is the last event that the replica and the ledger have taken in. */
  constructor(
    public parts: PartSource,
    public replica: Replica,
    readonly ledger: Ledger,
    last: StoredEvent,
  ) {
    this.loadedAt = this.position = last.position;
    this.#lastEvent = digestOf(last);
  }

  static fromSnapshot(saved: SavedState, last: StoredEvent, parts: PartSource): StudyState {
    const ledger = Ledger.load(saved);
    return new StudyState(parts, restore(saved, ledger, parts), ledger, last);
  }

  snapshot(): StoredSnapshot {
    const { replica, ledger } = this;
    return encodeSnapshot(this.position, {
      learner: replica.learner.snapshot(),
      fingerprint: replica.fingerprint(ledger.sample) as SavedState["fingerprint"],
      lastEvent: this.#lastEvent,
      ...ledger.save(),
    });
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
      const { position } = stored;
      if (position <= this.position) continue;
      if (position > this.position + 1) throw missingEvent(this.position + 1);
      const event = decodeEvent(stored);
      try {
        this.apply(position > this.ledger.swappedAt ? event : withoutPolicyState(event));
      } catch (error) {
        // A swap to a plugin that this process lacks, or by a later version, is no damage.
        if (!(error instanceof OptilearnError) || event.type === "swapped") throw error;
        if (isFromPart(error)) throw cannotFollow(subjectOf(event), error);
        // Parts other than those that wrote the log propose other candidates.
        if (event.type === "retired" && this.replica.searchesSpace) this.account(event);
        else throw damaged(`Event ${position} of the study`, error.message, error);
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
    const release = event.type === "abandoned" ? undefined : this.#release;
    this.ledger.account(event, ++this.position, release);
  }

  readonly #release = (id: string): void => this.replica.release(id);

  #updateReplica(event: Event): void {
    const { replica, ledger } = this;
    switch (event.type) {
      case "asked":
        replica.adopt(event.id, event.trial);
        return event.progress && replica.advance(event.progress);
      case "told":
        replica.learn(event.trial, event.outcome);
        return replica.spend(event.late ? 1 : 0);
      case "abandoned":
        if (!ledger.askedAt.has(event.id)) return replica.spend(-1);
        if (!event.expired) return replica.learner.abandon(event.id);
        // Its outcome may still come, so it keeps its place in time.
        replica.release(event.id);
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
        this.replica = restore(event, ledger, this.parts);
        return;
      case "created":
        throw new OptilearnError("study-exists", "The study has begun already.");
      case "held":
      case "joined":
      case "swept":
    }
  }
}
