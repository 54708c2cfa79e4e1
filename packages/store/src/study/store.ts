import { clock, decode, field, OptilearnError, registryOf } from "@optilearn/core";
import type { LearnerOptions, OutcomeWindow, Registry, StudyInput, Swap } from "@optilearn/core";
import { createdEvent } from "../journal/created.js";
import { encodeEvent } from "../journal/events.js";
import { Journal } from "../journal/journal.js";
import { closingWindows, expiring } from "../journal/sweep-rules.js";
import { Sweeper } from "../journal/sweeper.js";
import { detached, type Mode } from "../modes/mode.js";
import { OrdinaryMode } from "../modes/ordinary-mode.js";
import { Registration } from "../modes/registration.js";
import { ServingMode } from "../modes/serving-mode.js";
import { mayPass } from "../storage/failures.js";
import { openStorage } from "../storage/open-storage.js";
import type { Storage } from "../storage/storage.js";
import { swap } from "../journal/changes.js";
import { DurableStudy } from "./durable-study.js";
import { checkName } from "./names.js";
import {
  countUnanswered,
  entriesIn,
  type FailureEntry,
  type LogEntry,
  type LogOptions,
} from "./study-log.js";
import { StudyWindows } from "./study-windows.js";

export interface StoreOptions extends LearnerOptions {
  /** False refuses a location that holds no store yet. */
  readonly create?: boolean | undefined;
}

/** Times are in milliseconds. */
export interface OpenOptions {
  /** Asking first expires the decisions that have been pending for this long, unless they have windows. */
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

/** A study's journal, caught up, with what closes its overdue decisions. */
interface Loaded {
  readonly journal: Journal;
  readonly window: OutcomeWindow | undefined;
  readonly sweeper: Sweeper | undefined;
}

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
    const event = encodeEvent(createdEvent(study, this.#registry));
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
    const { patience, ...settings } = decode(openField, options, "");
    const loaded = await this.#load(name, settings);
    return this.#track(loaded, new OrdinaryMode(loaded.journal, loaded.sweeper), patience);
  }

  /** Decisions are made at once from a local copy, and written afterwards in groups. */
  async serve(name: string, options: ServeOptions = {}): Promise<DurableStudy> {
    const { patience, snapshotEvery, expireAfter, ...settings } = decode(serveField, options, "");
    const loaded = await this.#load(name, { snapshotEvery, expireAfter });
    const { journal, sweeper } = loaded;
    const registration = await Registration.create(journal, settings.maxPending);
    const closed = this.#closed.signal;
    const mode = new ServingMode(journal, registration, { ...settings, sweeper, closed });
    return this.#track(loaded, mode, patience);
  }

  /** As a study's `swap`, and opens the study. The parts that it replaces may be missing or broken. */
  async swap(name: string, parts: Swap, options: OpenOptions = {}): Promise<DurableStudy> {
    this.#check(name);
    this.#checkParts();
    const { snapshotEvery } = decode(openField, options, "");
    const given = detached(parts);
    const study = await this.open(name, options).catch((error: unknown) => {
      if (mayPass(error) || !(given?.belief ?? given?.policy)) throw error;
    });
    if (study) {
      await study.swap(given).catch(async (error: unknown) => {
        await study.close();
        throw error;
      });
      return study;
    }
    const source = { registry: this.#registry, omit: given.belief ? "both" : "policy" } as const;
    const journal = new Journal(this.#storage, name, source, snapshotEvery);
    // Catches up before other writers have to wait.
    await journal.read(() => undefined);
    await journal.write((transaction) => swap(transaction, given));
    return this.open(name, options);
  }

  /** As a study's `log`, without opening the study. It needs none of the study's parts. */
  log(name: string): AsyncIterable<LogEntry>;
  log(name: string, options: LogOptions): AsyncIterable<LogEntry | FailureEntry>;
  async *log(name: string, options?: LogOptions): AsyncIterable<LogEntry | FailureEntry> {
    this.#check(name);
    yield* entriesIn(this.#storage.reader(name), name, this.#registry.resolve(clock)(), options);
  }

  /** How many decisions await an outcome, pending or not. It reads the whole log, and needs no parts. */
  async countUnanswered(name: string): Promise<number> {
    this.#check(name);
    return countUnanswered(this.#storage.reader(name), name, this.#registry.resolve(clock)());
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

  async #load(name: string, { snapshotEvery, expireAfter }: OpenOptions): Promise<Loaded> {
    this.#check(name);
    this.#checkParts();
    const journal = new Journal(this.#storage, name, { registry: this.#registry }, snapshotEvery);
    const { replica, isRebuilt } = await journal.read((state) => state);
    // Any write saves a state that has been rebuilt.
    if (isRebuilt) await journal.writeForReading(() => journal.write(() => undefined));
    const { window } = replica;
    const expiry = expireAfter === undefined ? undefined : expiring(expireAfter, journal.now);
    const rule = window ? closingWindows(window, "due") : expiry;
    return { journal, window, sweeper: rule && new Sweeper(journal, rule) };
  }

  #track({ journal, window, sweeper }: Loaded, mode: Mode, patience: number): DurableStudy {
    const windows = window && new StudyWindows(window, journal, mode, sweeper!);
    const onClose = (): void => void this.#studies.delete(study);
    const study = new DurableStudy(journal, mode, windows, patience, onClose);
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
