import { OptilearnError } from "../../errors/optilearn-error.js";
import type { Clock } from "../../registry/services.js";
import type { FailedTrial, Outcome, OutcomeWindow } from "../study.js";

/** The open windows of a learner's decisions, in the order in which they close. */
export class Windows {
  /** The outcomes that have been told and wait for their windows to close, by decision. */
  readonly held = new Map<string, Outcome | FailedTrial>();
  /** A queue from `#head` on. The decisions in it may since have been abandoned. */
  #queue: { readonly id: string; readonly closesAt: number }[] = [];
  #head = 0;
  readonly #length: number;
  readonly #now: () => number;

  /** `issued` gives the number of decisions so far. */
  constructor(
    readonly window: OutcomeWindow,
    clock: Clock,
    issued: () => number,
  ) {
    const { seconds, decisions } = window;
    if ((seconds === undefined) === (decisions === undefined)) {
      const expected = 'either "seconds" or "decisions"';
      const has = seconds === undefined ? "no length" : "two lengths";
      throw new OptilearnError("invalid-option", `window has ${has}; expected ${expected}.`, {
        details: { path: "window", value: window, expected },
      });
    }
    this.#length = decisions ?? 1000 * seconds!;
    this.#now = decisions === undefined ? clock : issued;
  }

  open(id: string, closesAt = this.#now() + this.#length): void {
    this.#queue.push({ id, closesAt });
  }

  /** When each closes: a time by the clock, or a number of decisions issued. */
  closingTimes(): Map<string, number> {
    return new Map(this.#queue.slice(this.#head).map(({ id, closesAt }) => [id, closesAt]));
  }

  /** Hands over each window that is due, or all of them. One whose `close` throws stays open. */
  close(which: "due" | "all", close: (id: string, outcome: Outcome | FailedTrial) => void): void {
    const queue = this.#queue;
    const now = which === "all" ? Infinity : this.#now();
    for (; this.#head < queue.length && queue[this.#head]!.closesAt <= now; this.#head++) {
      const { id } = queue[this.#head]!;
      close(id, this.held.get(id) ?? this.window.outcome);
      this.held.delete(id);
    }
    if (2 * this.#head <= queue.length) return;
    this.#queue = queue.slice(this.#head);
    this.#head = 0;
  }
}
