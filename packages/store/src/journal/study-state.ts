import { type Alternative, decode, field, OptilearnError } from "@optilearn/core";
import { type Registry, Replica } from "@optilearn/core";
import type { StoredEvent, StoredSnapshot } from "../storage/storage.js";
import { damaged, decodeEvent, type Event, format, parseBody } from "./events.js";

const whole = field.integer({ min: 0 });
const snapshotField = field.record({
  format: whole,
  learner: field.unknown(),
  pending: field.list(field.string()),
  askedAt: field.list(field.finite()),
  served: field.list(field.string()),
  maxPending: whole,
  swappedAt: whole,
});

/** What a study's events add up to. It is the same in every process that has read as far. */
export class StudyState {
  /** When each pending decision was made. */
  readonly askedAt = new Map<string, number>();
  /** The position of the last swap. Notes from before it mean nothing to the present policy. */
  swappedAt = 0;
  /** The pending decisions that were served, oldest first. */
  #served = new Set<string>();
  /** Kept, since a new iterator would step over every entry deleted so far. It never runs out. */
  #oldest: Iterator<string, undefined> | undefined;
  #maxPending = 0;

  constructor(
    private readonly registry: Registry,
    public replica: Replica,
    /** Of the last event taken in. */
    public position: number,
  ) {}

  static fromSnapshot({ position, body }: StoredSnapshot, registry: Registry): StudyState {
    const what = "The study's snapshot";
    const path = `${what} is damaged: snapshot`;
    const saved = decode(snapshotField, parseBody(body, what), path, "invalid-store");
    const state = new StudyState(registry, Replica.restore(saved.learner, { registry }), position);
    if (saved.askedAt.length !== saved.pending.length) throw damaged(what, "it lacks some times.");
    saved.pending.forEach((id, k) => state.askedAt.set(id, saved.askedAt[k]!));
    state.#served = new Set(saved.served);
    state.#maxPending = saved.maxPending;
    state.swappedAt = saved.swappedAt;
    return state;
  }

  static fromFirstEvent(stored: StoredEvent, registry: Registry): StudyState {
    const event = decodeEvent(stored);
    if (event.type !== "created") throw damaged("The study", "its log has no beginning.");
    return new StudyState(registry, Replica.restore(event.learner, { registry }), stored.position);
  }

  snapshot(): StoredSnapshot {
    const body = JSON.stringify({
      format,
      learner: this.replica.learner.snapshot(),
      pending: [...this.askedAt.keys()],
      askedAt: [...this.askedAt.values()],
      served: [...this.#served],
      maxPending: this.#maxPending,
      swappedAt: this.swappedAt,
    });
    return { position: this.position, body };
  }

  /** Takes in those of a run of stored events that are new to it. */
  follow(events: readonly StoredEvent[]): void {
    for (const stored of events) {
      if (stored.position <= this.position) continue;
      if (stored.position > this.position + 1) {
        throw damaged("The study", `event ${this.position + 1} is missing.`);
      }
      const event = decodeEvent(stored);
      try {
        this.apply(event);
      } catch (error) {
        // A swap to a plugin that this process lacks, or by a later version, is no damage.
        if (!(error instanceof OptilearnError) || event.type === "swapped") throw error;
        throw damaged(`Event ${stored.position} of the study`, error.message, error);
      }
    }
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
    else if (event.type === "told" || event.type === "abandoned") this.#release(event.id);
    else if (event.type === "asked") {
      this.askedAt.set(event.id, event.at);
      if (event.served) this.#served.add(event.id);
      // An iterator that is not advanced keeps alive every table that its set has outgrown.
      if (this.#served.size <= this.#maxPending) this.#oldest = undefined;
      while (this.#served.size > this.#maxPending) {
        this.#release((this.#oldest ??= this.#served.values()).next().value!);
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
    }
  }

  #release(id: string): void {
    if (!this.askedAt.delete(id)) return;
    this.#served.delete(id);
    this.replica.release(id);
  }
}
