import type { Clock } from "@optilearn/core";
import type { LogReader, LogWriter, StoredEvent } from "../storage/storage.js";
import { decodeEvent, encodeEvent, type Event, type EventOf } from "./events.js";
import { type KeyedType, keyOf } from "./events.js";
import type { StudyState } from "./study-state.js";

const revising = new Set<Event["type"]>(["added", "retired", "swapped"]);

/** The keys that a call will look up, given the state. Those of a group are fetched together. */
export type KeysWanted = (state: StudyState) => readonly string[];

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
    private expected: readonly KeysWanted[],
    readonly now: Clock,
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

  /** Fetches what `find` will be asked for. The first query also takes what the group expects. */
  async prefetch(keys: readonly string[]): Promise<void> {
    const wanted = new Set(keys.filter((key) => !this.#lookedUp.has(key)));
    if (wanted.size === 0) return;
    for (const keysOf of this.expected) for (const key of keysOf(this.state)) wanted.add(key);
    this.expected = [];
    for (const event of await this.log.find([...wanted])) this.#byKey.set(event.key!, event);
    for (const key of wanted) this.#lookedUp.add(key);
  }

  /** An event that is staged, or that `prefetch` has fetched. */
  find<Type extends KeyedType>(
    type: Type,
    name: string,
  ): { event: EventOf<Type>; position: number } | undefined {
    const stored = this.#known(keyOf(type, name));
    return (
      stored && { event: decodeEvent(stored) as Event & EventOf<Type>, position: stored.position }
    );
  }

  /** As `find` for a decision's record. Its note is left out if it is another policy's. */
  decision(id: string): EventOf<"asked"> | undefined {
    const asked = this.find("asked", id);
    if (!asked || asked.position > this.state.ledger.swappedAt) return asked?.event;
    return { ...asked.event, trial: { ...asked.event.trial, note: undefined } };
  }

  /** The log with what is staged. It keeps nothing that it has found. */
  get reader(): Pick<LogReader, "read" | "find"> {
    return {
      read: (after, limit) => this.read(after, limit),
      find: async (keys) => [
        ...keys.flatMap((key) => this.#known(key) ?? []),
        ...(await this.log.find(keys.filter((key) => !this.#known(key)))),
      ],
    };
  }

  /** Up to `limit` events after a position, with what is staged. */
  async read(after: number, limit: number): Promise<StoredEvent[]> {
    const { head } = this.log;
    const stored = after < head ? await this.log.read(after, Math.min(limit, head - after)) : [];
    const among = (position: number): number => Math.max(0, position - head);
    return stored.concat(this.events.slice(among(after), among(after + limit)));
  }

  #known(key: string): StoredEvent | undefined {
    for (; this.#indexed < this.events.length; this.#indexed++) {
      const staged = this.events[this.#indexed]!;
      if (staged.key !== undefined) this.#byKey.set(staged.key, staged);
    }
    return this.#byKey.get(key);
  }

  #stage(event: Event): void {
    const { key, body } = encodeEvent(event);
    this.events.push({ key, body, position: this.state.position });
    if (revising.has(event.type)) this.revisions++;
  }
}
