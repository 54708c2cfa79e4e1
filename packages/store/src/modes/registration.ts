import type { Journal } from "../journal/journal.js";
import type { StudyState } from "../journal/study-state.js";
import type { LogReader, StoredEvent } from "../storage/storage.js";

/**
 * The event by which a process began to serve. Its position makes the process's ids and random
 * streams unique, so it must be renewed if the store is restored to a time before it.
 */
export class Registration {
  #isLost = false;
  /** A copy is replaced whenever the log may have been, so each is checked once. */
  readonly #confirmed = new WeakSet<StudyState>();

  private constructor(private readonly event: StoredEvent) {}

  static create(journal: Journal, maxPending: number): Promise<Registration> {
    return journal.write((transaction) => {
      transaction.apply({ type: "joined", at: transaction.now(), maxPending });
      const registration = new Registration(transaction.events.at(-1)!);
      registration.#confirmed.add(transaction.state);
      return registration;
    });
  }

  get server(): number {
    return this.event.position;
  }

  get isLost(): boolean {
    return this.#isLost;
  }

  isConfirmedFor(state: StudyState): boolean {
    return !this.#isLost && this.#confirmed.has(state);
  }

  /** Afterwards it is either confirmed for this state, or lost. */
  async check(log: Pick<LogReader, "read">, state: StudyState): Promise<void> {
    if (this.#isLost || this.#confirmed.has(state)) return;
    const [found] = await log.read(this.server - 1, 1);
    if (found?.body === this.event.body) this.#confirmed.add(state);
    else this.#isLost = true;
  }
}
