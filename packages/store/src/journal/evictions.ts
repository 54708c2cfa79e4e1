import { field, type ValueOf } from "@optilearn/core";

const position = field.integer({ min: 0 });
const pair = field.list(field.finite(), { length: 2 });
export const evictionsField = field.record({
  after: position,
  through: position,
  earliest: field.finite(),
  boundary: position,
  latest: pair,
  disorder: pair,
});
export type SavedEvictions = ValueOf<typeof evictionsField>;

const unknown = Number.MIN_SAFE_INTEGER;
const none = {
  after: 0,
  through: 0,
  earliest: unknown,
  boundary: 0,
  latest: [0, 0],
  disorder: [0, 0],
};

/**
 * Where in the log to look for decisions that have been evicted from memory and may still be open.
 * It takes the same room however many there are. A decision's time here is when its window closes,
 * or when it was made if it has none.
 */
export class Evictions {
  /** Every such decision was recorded after this position, and at or before `through`. */
  after: number;
  through: number;
  /** None has an earlier time. */
  #earliest: number;
  /**
   * Processes write in groups and their clocks differ, so the log is only nearly in order of time.
   * `disorder` is the most by which a decision is earlier than one recorded before it. Both
   * pairs hold a maximum up to `boundary` and one since, so that a sweep can leave the first behind.
   */
  #latest: number[];
  #disorder: number[];
  #boundary: number;

  constructor(saved: SavedEvictions = none) {
    this.after = saved.after;
    this.through = saved.through;
    this.#earliest = saved.earliest;
    this.#boundary = saved.boundary;
    this.#latest = [...saved.latest];
    this.#disorder = [...saved.disorder];
  }

  /** None has a later time. */
  get latest(): number {
    return Math.max(...this.#latest);
  }

  /** False spares a sweep from reading the log. */
  mayBeDue(cutoff: number): boolean {
    return this.after < this.through && this.#earliest <= cutoff;
  }

  save(): SavedEvictions {
    const { after, through } = this;
    return {
      after,
      through,
      earliest: this.#earliest,
      boundary: this.#boundary,
      latest: this.#latest,
      disorder: this.#disorder,
    };
  }

  noteRecorded(at: number): void {
    const [latest, disorder] = [this.#latest, this.#disorder];
    latest[1] = Math.max(latest[1]!, at);
    disorder[1] = Math.max(disorder[1]!, latest[0]! - at, latest[1] - at);
  }

  /** Decisions are evicted in the order of their records. */
  noteEvicted(recordedAt: number, time: number): void {
    if (this.after >= this.through) [this.after, this.#earliest] = [recordedAt - 1, time];
    this.through = recordedAt;
    this.#earliest = Math.min(this.#earliest, time);
  }

  noteSwept({ through, next }: { through: number; next?: number | undefined }, head: number): void {
    this.after = Math.max(this.after, through);
    if (next !== undefined) this.#earliest = Math.max(this.#earliest, this.earliestAfter(next));
    if (through < this.#boundary) return;
    this.#latest = [this.#latest[1]!, 0];
    this.#disorder = [this.#disorder[1]!, 0];
    this.#boundary = head;
  }

  /** No decision that follows one of this time in the log is earlier than the result. */
  earliestAfter(at: number): number {
    return at - Math.max(...this.#disorder);
  }
}
