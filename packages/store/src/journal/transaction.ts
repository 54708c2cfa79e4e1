import type { LogWriter, StoredEvent } from "../storage/storage.js";
import { decodeEvent, encodeEvent, type Event, type EventOf } from "./events.js";
import { type KeyedType, keyOf } from "./events.js";
import { pagesAfter } from "./reading.js";
import type { StudyState } from "./study-state.js";

const revising = new Set<Event["type"]>(["added", "retired", "swapped"]);

/** The events that a group of calls adds to the log, and the state with them taken in. */
export class Transaction {
  readonly events: StoredEvent[] = [];
  /** How many of them change the alternatives or the parts. */
  revisions = 0;
  /** A key that is known to be free maps to undefined. */
  readonly #byKey = new Map<string, StoredEvent | undefined>();

  constructor(
    private readonly log: LogWriter,
    public state: StudyState,
  ) {}

  /** Takes in an event and stages it, unless the learner refuses it. */
  apply(event: Event): void {
    this.state.apply(event);
    this.#stage(event);
  }

  /** Stages an event that the replica has been through already. */
  record(event: Event): void {
    this.state.account(event);
    this.#stage(event);
  }

  /** Fetches in one query what `find` may be asked about these decisions. */
  async lookAhead(decisions: readonly string[]): Promise<void> {
    const types = ["asked", "told", "abandoned"] as const;
    const keys = decisions
      .flatMap((id) => types.map((type) => keyOf(type, id)))
      .filter((key) => !this.#byKey.has(key));
    if (keys.length === 0) return;
    const found = await this.log.find([...new Set(keys)]);
    for (const key of keys) this.#byKey.set(key, undefined);
    for (const event of found) this.#byKey.set(event.key!, event);
  }

  /** An event of a decision that `lookAhead` has been given. */
  find<Type extends KeyedType>(
    type: Type,
    decision: string,
  ): { event: EventOf<Type>; position: number } | undefined {
    const stored = this.#byKey.get(keyOf(type, decision));
    return stored && { event: decodeEvent(stored) as EventOf<Type>, position: stored.position };
  }

  /** The whole log, with what is staged. */
  async *pages(): AsyncIterable<readonly StoredEvent[]> {
    yield* pagesAfter(this.log, 0);
    yield this.events;
  }

  #stage(event: Event): void {
    const { key, body } = encodeEvent(event);
    const stored = { key, body, position: this.state.position };
    this.events.push(stored);
    if (revising.has(event.type)) this.revisions++;
    if (key !== undefined) this.#byKey.set(key, stored);
  }
}
