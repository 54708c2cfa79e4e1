import { field, type ValueOf } from "@optilearn/core";

const position = field.integer({ min: 0 });
const pair = field.list(field.finite(), { length: 2 });
export const evictionsField = field.record({
  after: position,
  through: position,
  boundary: position,
  latest: pair,
  disorder: pair,
});
export type SavedEvictions = ValueOf<typeof evictionsField>;

/**
 * Where in the log to look for decisions that have been evicted from memory and may still be open.
 * It takes the same room however many there are.
 */
export class Evictions {
  /** Every such decision was recorded after this position, and at or before `through`. */
  after: number;
  through: number;
  /**
   * Processes write in groups and their clocks differ, so the log is only nearly in order of time.
   * `disorder` is the most by which a served decision is older than one recorded before it. Both
   * pairs hold a maximum up to `boundary` and one since, so that a sweep can leave the first behind.
   */
  #latest: number[];
  #disorder: number[];
  #boundary: number;

  constructor(saved: SavedEvictions = Evictions.unknownThrough(0)) {
    this.after = saved.after;
    this.through = saved.through;
    this.#boundary = saved.boundary;
    this.#latest = [...saved.latest];
    this.#disorder = [...saved.disorder];
  }

  /** For a log of which this much may hold any decisions in any order. */
  static unknownThrough(through: number): SavedEvictions {
    const disorder = [through > 0 ? Number.MAX_SAFE_INTEGER : 0, 0];
    return { after: 0, through, boundary: through, latest: [0, 0], disorder };
  }

  save(): SavedEvictions {
    const { after, through } = this;
    return {
      after,
      through,
      boundary: this.#boundary,
      latest: this.#latest,
      disorder: this.#disorder,
    };
  }

  noteServed(at: number): void {
    const [latest, disorder] = [this.#latest, this.#disorder];
    latest[1] = Math.max(latest[1]!, at);
    disorder[1] = Math.max(disorder[1]!, latest[0]! - at, latest[1] - at);
  }

  /** Decisions are evicted in the order of their records. */
  noteEvicted(recordedAt: number): void {
    if (this.after >= this.through) this.after = recordedAt - 1;
    this.through = recordedAt;
  }

  noteSwept(through: number, head: number): void {
    this.after = Math.max(this.after, through);
    if (through < this.#boundary) return;
    this.#latest = [this.#latest[1]!, 0];
    this.#disorder = [this.#disorder[1]!, 0];
    this.#boundary = head;
  }

  /** No served decision that follows one of this time in the log is older than the result. */
  earliestAfter(at: number): number {
    return at - Math.max(...this.#disorder);
  }
}
