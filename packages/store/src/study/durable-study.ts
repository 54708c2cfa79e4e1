import { decode, field, OptilearnError } from "@optilearn/core";
import type * as core from "@optilearn/core";
import { circumstancesShape, keyOf, outcomeField } from "../journal/events.js";
import { keysOfDecision, keysOfWindow, type Told } from "../journal/events.js";
import type { Change, Journal } from "../journal/journal.js";
import { expiring } from "../journal/sweep-rules.js";
import { Sweeper } from "../journal/sweeper.js";
import type { KeysWanted } from "../journal/transaction.js";
import { awaitRecord } from "../modes/served-id.js";
import * as changes from "../journal/changes.js";
import { type Mode, detached } from "../modes/mode.js";
import { checkName } from "./names.js";
import { entriesIn, type FailureEntry, type LogEntry, type LogOptions } from "./study-log.js";
import type { StudyWindows } from "./study-windows.js";

type InContext = Pick<core.AskOptions, "context">;
type Writer = Pick<Mode, "write">;

const observeField = field.record({ ...circumstancesShape, key: field.string().optional() });
const sizeField = field.integer({ min: 1, max: 1_000_000 });
const reasonField = field.string().optional();
const ageField = field.number({ min: 0 });
/** Longer than any id, and free of what a database would refuse. */
const plausibleId = /^[\w-]{1,64}$/;

const readOutcome = (outcome: unknown): Told =>
  changes.asStored(decode(outcomeField, outcome, "outcome", "invalid-outcome"));

/** A learner in a store. Each method does what the learner's does, for every process at once. */
export class DurableStudy {
  readonly #journal: Journal;
  readonly #mode: Mode;
  readonly #windows: StudyWindows | undefined;
  readonly #patience: number;
  readonly #onClose: () => void;
  #underWay = 0;
  readonly #onIdle: (() => void)[] = [];
  #isClosed = false;

  /** @internal Use a store's `create`, `open` or `serve`. */
  constructor(
    journal: Journal,
    mode: Mode,
    windows: StudyWindows | undefined,
    patience: number,
    onClose: () => void,
  ) {
    this.#journal = journal;
    this.#mode = mode;
    this.#windows = windows;
    this.#patience = patience;
    this.#onClose = onClose;
  }

  get name(): string {
    return this.#journal.name;
  }

  /** The window that the study was created with, if any. */
  get window(): core.OutcomeWindow | undefined {
    return this.#windows && changes.asStored(this.#windows.window);
  }

  async ask(options?: core.AskOptions): Promise<core.Decision> {
    return (await this.#call(() => this.#mode.decide(options)))[0]!;
  }

  async askBatch(size: number, options?: core.BatchOptions): Promise<core.Decision[]> {
    return this.#call(() => this.#mode.decide(options, decode(sizeField, size, "The batch size")));
  }

  /**
   * Resolves once the outcome is durable. The same outcome again changes nothing. In a study with a
   * window, the first outcome told within it counts once it closes, and any other is ignored.
   */
  async tell(id: string, outcome: core.Outcome): Promise<void> {
    return this.#tell(id, readOutcome(outcome));
  }

  /** Closes a decision whose trial gave no outcome. It is durable and safe to repeat, as `tell` is. */
  async fail(id: string, reason?: string): Promise<void> {
    return this.#tell(id, { failed: decode(reasonField, reason, "reason") ?? true });
  }

  #tell(id: string, given: Told): Promise<void> {
    const at = this.#journal.now();
    const tell = this.#windows ? changes.hold : changes.tell;
    return this.#call(() => {
      void this.#windows?.sweeper.start();
      return this.#closeDecision(id, this.#mode, (transaction) => tell(transaction, id, given, at));
    });
  }

  /** Returns a decision to the budget, and refuses its outcome from now on. */
  async abandon(id: string): Promise<void> {
    return this.#call(() =>
      this.#closeDecision(id, this.#afterDueWindows, (transaction) =>
        changes.abandon(transaction, id),
      ),
    );
  }

  /** Closes every open window now, as at the end of a study, and gives their number. */
  closeWindows(): Promise<number> {
    return this.#call(async () => (await this.#windows?.closeAll()) ?? 0);
  }

  /**
   * Returns to the budget every decision that has been open this long. Their outcomes are still
   * taken. A decision with a window never expires, since its silence is an outcome.
   */
  async expire(olderThanMs: number): Promise<string[]> {
    const age = decode(ageField, olderThanMs, "The age");
    return this.#call(async () => {
      if (this.#windows) return [];
      const sweeper = new Sweeper(this.#journal, expiring(age, this.#journal.now));
      const steps: string[][] = [];
      try {
        for await (const ids of sweeper.steps((change) => this.#mode.write(change))) {
          if (ids.length > 0) steps.push(ids);
        }
      } catch (error) {
        // No later call would list those that have expired, whereas one will take up the rest.
        if (steps.length === 0) throw error;
        this.#journal.warn(`Some decisions are still to expire. ${(error as Error).message}`);
      }
      return steps.flat();
    });
  }

  /** With a `key`, the same observation again changes nothing, so the call is safe to repeat. */
  async observe(
    alternative: Parameters<core.Learner["observe"]>[0],
    outcome: core.Outcome | core.FailedTrial,
    options: core.ObserveOptions & { readonly key?: string | undefined } = {},
  ): Promise<void> {
    const [tried, given] = [detached(alternative) as string | core.Features, readOutcome(outcome)];
    const { key, ...circumstances } = decode(observeField, options, "");
    if (key !== undefined) checkName("An observation's key", key);
    const observation = { alternative: tried, outcome: given, circumstances, key };
    const keys = key === undefined ? undefined : () => [keyOf("observed", key)];
    const change: Change<void> = (transaction) => changes.observe(transaction, observation);
    return this.#call(() => this.#afterDueWindows.write(change, keys));
  }

  async add(
    alternative: string | core.Alternative,
    prior?: Readonly<Record<string, unknown>>,
  ): Promise<void> {
    const given = changes.asStored({ alternative, prior });
    return this.#write((transaction) =>
      transaction.apply({ type: "added", at: transaction.now(), ...given }),
    );
  }

  async retire(alternative: string): Promise<void> {
    return this.#write((transaction) =>
      transaction.apply({ type: "retired", at: transaction.now(), alternative }),
    );
  }

  /** The new parts learn from the whole log, and other writers wait meanwhile. */
  async swap(parts: core.Swap): Promise<void> {
    const given = detached(parts);
    return this.#call(() =>
      this.#afterDueWindows.write((transaction) => changes.swap(transaction, given)),
    );
  }

  pending(): Promise<core.Decision[]> {
    const windows = this.#windows;
    if (!windows) return this.#read((learner) => learner.pending());
    return this.#call(async () => (await windows.preview()).pending());
  }

  /** Decisions left in the budget; infinite if there is none. */
  remaining(): Promise<number> {
    return this.#read((learner) => Math.max(0, learner.remaining));
  }

  recommend(options?: core.RecommendOptions): Promise<core.Recommendation> {
    return this.#read((learner) => learner.recommend(options));
  }

  bestObserved(): Promise<core.BestObserved | undefined> {
    return this.#read((learner) => learner.bestObserved());
  }

  failures(): Promise<core.FailureCount[]> {
    return this.#read((learner) => learner.failures());
  }

  chances(options?: core.RecommendOptions): Promise<core.Standing[]> {
    return this.#read((learner) => learner.chances(options));
  }

  estimate(alternative: string, options?: InContext): Promise<core.Estimate> {
    return this.#read((learner) => learner.estimate(alternative, options));
  }

  explain(options?: core.ExplainOptions): Promise<core.Explanation[]> {
    return this.#read((learner) => learner.explain(options));
  }

  describe(): Promise<core.Description> {
    return this.#read((learner) => learner.describe());
  }

  shouldStop(rule?: core.Spec, options?: InContext): Promise<core.Verdict> {
    return this.#read((learner) => learner.shouldStop(rule, options));
  }

  /** What `restoreLearner` takes, for a copy in memory. It has no history. */
  snapshot(): Promise<core.Snapshot> {
    const windows = this.#windows;
    if (!windows) return this.#read((learner) => learner.snapshot());
    return this.#call(async () => (await windows.preview()).snapshot());
  }

  /** Every outcome, in the order in which it was learnt. It is read a page at a time. */
  log(): AsyncIterable<LogEntry>;
  log(options: LogOptions): AsyncIterable<LogEntry | FailureEntry>;
  async *log(options?: LogOptions): AsyncIterable<LogEntry | FailureEntry> {
    this.#checkOpen();
    // Served decisions have outcomes by their silence alone.
    if (this.#windows) await this.#call(() => this.#mode.read(() => undefined));
    yield* entriesIn(this.#journal.reader, this.name, this.#journal.now(), options);
  }

  /** Resolves once every decision that this process has served is durable, and says if any was lost. */
  flush(): Promise<void> {
    return this.#mode.flush();
  }

  /** Finishes the calls under way, and flushes. Closing the store does this too. */
  async close(): Promise<void> {
    this.#isClosed = true;
    if (this.#underWay > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
    await this.#mode.flush();
    this.#onClose();
  }

  #checkOpen(): void {
    if (!this.#isClosed) return;
    throw new OptilearnError("store-unavailable", "The study has been closed. Open it again.");
  }

  async #call<Result>(start: () => Promise<Result>): Promise<Result> {
    this.#checkOpen();
    this.#underWay++;
    try {
      return await start();
    } finally {
      if (--this.#underWay === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
    }
  }

  #read<Result>(look: (learner: core.Learner) => Result): Promise<Result> {
    return this.#call(
      () => this.#windows?.read(look) ?? this.#mode.read(({ replica }) => look(replica.learner)),
    );
  }

  #write<Result>(change: Change<Result>): Promise<Result> {
    return this.#call(() => this.#mode.write(change));
  }

  get #afterDueWindows(): Writer {
    return this.#windows ?? this.#mode;
  }

  async #closeDecision(id: string, writer: Writer, change: Change<void>): Promise<void> {
    if (typeof id !== "string" || !plausibleId.test(id)) throw changes.unknownDecision(id);
    const keys: KeysWanted = ({ replica, ledger }) =>
      replica.window ? keysOfWindow(id) : ledger.askedAt.has(id) ? [] : keysOfDecision(id);
    try {
      await writer.write(change, keys);
    } catch (error) {
      const isUnknown = error instanceof OptilearnError && error.code === "unknown-decision";
      if (isUnknown) await this.#mode.checkRecorded(id);
      if (!isUnknown || !(await awaitRecord(this.#journal.reader, id, this.#patience))) throw error;
      await writer.write(change, keys);
    }
  }
}
