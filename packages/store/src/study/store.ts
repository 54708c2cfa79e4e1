import { decode, field, OptilearnError, registryOf, Replica } from "@optilearn/core";
import type { LearnerOptions, Registry, StudyInput } from "@optilearn/core";
import { encodeEvent } from "../journal/events.js";
import { AutomaticExpiry } from "../journal/expiry.js";
import { Journal } from "../journal/journal.js";
import type { Mode } from "../modes/mode.js";
import { OrdinaryMode } from "../modes/ordinary-mode.js";
import { Registration } from "../modes/registration.js";
import { ServingMode } from "../modes/serving-mode.js";
import { openStorage } from "../storage/open-storage.js";
import type { Storage } from "../storage/storage.js";
import { asStored } from "../journal/changes.js";
import { DurableStudy } from "./durable-study.js";
import { checkName } from "./names.js";
import { countUnanswered, entriesIn, type LogEntry } from "./study-log.js";

export interface StoreOptions extends LearnerOptions {
  /** False refuses a location that holds no store yet. */
  readonly create?: boolean | undefined;
}

/** Times are in milliseconds. */
export interface OpenOptions {
  /** Asking first expires the decisions that have been pending for this long. */
  readonly expireAfter?: number | undefined;
  /** How long `tell` waits for the record of a decision that another process served. */
  readonly patience?: number | undefined;
  /** The events between snapshots. */
  readonly snapshotEvery?: number | undefined;
}

export interface ServeOptions extends OpenOptions {
  /** A decision reflects all that was acknowledged more than this long before it was asked for. */
  readonly staleness?: number | undefined;
  /** How long a decision waits for others to be written with. */
  readonly flushEvery?: number | undefined;
  /** With this many decisions unwritten, `ask` waits for the store. */
  readonly maxUnwritten?: number | undefined;
  /** Only the latest so many served decisions are held as pending. Older ones can still be told, and expire. */
  readonly maxPending?: number | undefined;
}

const openShape = {
  expireAfter: field.number({ above: 0 }).optional(),
  patience: field.number({ min: 0 }).default(2000),
  snapshotEvery: field.integer({ min: 1 }).optional(),
};
const openField = field.record(openShape);
const serveField = field.record({
  ...openShape,
  staleness: field.number({ min: 0 }).default(1000),
  flushEvery: field.number({ min: 0, max: 3_600_000 }).default(20),
  maxUnwritten: field.integer({ min: 1 }).default(10_000),
  maxPending: field.integer({ min: 0 }).default(1000),
});

const expiryOf = (journal: Journal, age: number | undefined): AutomaticExpiry | undefined =>
  age === undefined ? undefined : new AutomaticExpiry(journal, age);

/** Named studies in one file or database. */
export class Store {
  readonly #storage: Storage;
  readonly #registry: Registry;
  readonly #studies = new Set<DurableStudy>();
  readonly #closed = new AbortController();
  #closing: Promise<void> | undefined;

  /** Use `openStore`. */
  constructor(storage: Storage, registry: Registry) {
    this.#storage = storage;
    this.#registry = registry;
  }

  /** Takes what `createLearner` does, and opens the new study. */
  async create(name: string, study: StudyInput, options: OpenOptions = {}): Promise<DurableStudy> {
    this.#check(name);
    this.#checkParts();
    decode(openField, options, "");
    const registry = this.#registry;
    const isObject = typeof study === "object" && study !== null && !Array.isArray(study);
    // The log is the history.
    const replica = Replica.create(isObject ? { ...study, history: false } : study, { registry });
    const learner = asStored(replica.learner.snapshot());
    // What no process could restore is refused before it is written.
    Replica.restore(learner, { registry });
    const observations = asStored(study.observations ?? []).map(
      ({ alternative, outcome, ...given }) => ({
        // They are dated by their order.
        trial: { ...replica.observed(alternative, given), time: undefined },
        outcome,
      }),
    );
    const event = encodeEvent({ type: "created", at: Date.now(), learner, observations });
    await this.#storage.write(name, async (log) => {
      if (log.head === 0) return log.append([event]);
      throw new OptilearnError(
        "study-exists",
        `The store already has a study named ${JSON.stringify(name)}. Open it, or choose another name.`,
      );
    });
    return this.open(name, options);
  }

  /** Every decision takes the study's lock, and is durable before it is returned. */
  async open(name: string, options: OpenOptions = {}): Promise<DurableStudy> {
    const { expireAfter, patience, snapshotEvery } = decode(openField, options, "");
    const journal = await this.#load(name, snapshotEvery);
    return this.#track(
      journal,
      new OrdinaryMode(journal, expiryOf(journal, expireAfter)),
      patience,
    );
  }

  /** Decisions are made at once from a local copy, and written afterwards in groups. */
  async serve(name: string, options: ServeOptions = {}): Promise<DurableStudy> {
    const { patience, snapshotEvery, expireAfter, ...settings } = decode(serveField, options, "");
    const journal = await this.#load(name, snapshotEvery);
    const registration = await Registration.create(journal, settings.maxPending);
    const [expiry, closed] = [expiryOf(journal, expireAfter), this.#closed.signal];
    const mode = new ServingMode(journal, registration, { ...settings, expiry, closed });
    return this.#track(journal, mode, patience);
  }

  /** As a study's `log`, without opening the study. It needs none of the study's parts. */
  async *log(name: string): AsyncIterable<LogEntry> {
    this.#check(name);
    yield* entriesIn(this.#storage.reader(name), name);
  }

  /** How many decisions await an outcome, pending or not. It reads the whole log, and needs no parts. */
  async countUnanswered(name: string): Promise<number> {
    this.#check(name);
    return countUnanswered(this.#storage.reader(name), name);
  }

  /** Closes its studies and its storage. It fails if served decisions could not be written. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    const closed = await Promise.allSettled([...this.#studies].map((study) => study.close()));
    this.#closed.abort();
    await this.#storage.close();
    for (const result of closed) if (result.status === "rejected") throw result.reason;
  }

  async #load(name: string, snapshotEvery: number | undefined): Promise<Journal> {
    this.#check(name);
    this.#checkParts();
    const journal = new Journal(this.#storage, name, this.#registry, snapshotEvery);
    await journal.read(() => undefined);
    return journal;
  }

  #track(journal: Journal, mode: Mode, patience: number): DurableStudy {
    const study = new DurableStudy(journal, mode, patience, () => void this.#studies.delete(study));
    this.#studies.add(study);
    return study;
  }

  #check(name: unknown): void {
    if (this.#closing) {
      throw new OptilearnError("store-unavailable", "The store has been closed. Open it again.");
    }
    checkName("A study's name", name);
  }

  #checkParts(): void {
    if (this.#registry.registrations().length > 0) return;
    throw new OptilearnError(
      "unknown-part",
      'The store has no beliefs or policies. Pass openStore `{ registry: createRegistry() }`, with createRegistry from "optilearn".',
    );
  }
}

/** Takes the name of a SQLite file, a PostgreSQL URL, or a storage, which it will also close. */
export async function openStore(
  location: string | Storage,
  { create, ...parts }: StoreOptions = {},
): Promise<Store> {
  const registry = registryOf(parts);
  const isStorage = typeof (location as Partial<Storage> | undefined)?.write === "function";
  const storage = isStorage
    ? (location as Storage)
    : await openStorage(location as string, create === undefined ? {} : { create });
  return new Store(storage, registry);
}
