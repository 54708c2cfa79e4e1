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
  readonly #lookedUp = new Set<string>();
  /** What was looked up, and the first `#indexed` staged events. Most groups need neither. */
  readonly #byKey = new Map<string, StoredEvent>();
  #indexed = 0;

  constructor(
    private readonly log: LogWriter,
    public state: StudyState,
    /** The decisions that the group's calls name. */
    private named: readonly string[],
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

  /**
   * Fetches what `find` may be asked about these decisions. The first query also takes in the
   * others that the group names, unless they are pending by then.
   */
  async prefetch(decisions: readonly string[]): Promise<void> {
    const wanted = new Set(decisions.filter((id) => !this.#lookedUp.has(id)));
    if (wanted.size === 0) return;
    for (const id of this.named) if (!this.state.askedAt.has(id)) wanted.add(id);
    this.named = [];
    const types = ["asked", "told", "abandoned"] as const;
    const keys = [...wanted].flatMap((id) => types.map((type) => keyOf(type, id)));
    for (const event of await this.log.find(keys)) this.#byKey.set(event.key!, event);
    for (const id of wanted) this.#lookedUp.add(id);
  }

  /** An event that is staged, or that `prefetch` has fetched. */
  find<Type extends KeyedType>(
    type: Type,
    decision: string,
  ): { event: EventOf<Type>; position: number } | undefined {
    for (; this.#indexed < this.events.length; this.#indexed++) {
      const staged = this.events[this.#indexed]!;
      if (staged.key !== undefined) this.#byKey.set(staged.key, staged);
    }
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
    this.events.push({ key, body, position: this.state.position });
    if (revising.has(event.type)) this.revisions++;
  }
}
