import { decode, field, OptilearnError } from "@optilearn/core";
import type * as core from "@optilearn/core";
import { circumstancesShape, outcomeField } from "../journal/events.js";
import type { Change, Journal } from "../journal/journal.js";
import { outcomesIn, pagesAfter } from "../journal/reading.js";
import { awaitRecord } from "../modes/served-id.js";
import * as changes from "../journal/changes.js";
import { type Mode, detached } from "../modes/mode.js";

/** A told decision, or an observation. Times are in milliseconds since 1970. */
export interface LogEntry {
  readonly id?: string;
  readonly alternative: string;
  /** Of a point of a space, or one that the policy made up. */
  readonly features?: core.Features;
  readonly outcome: core.Outcome;
  readonly propensity?: number;
  readonly context?: core.Features;
  readonly against?: readonly string[];
  readonly askedAt?: number;
  readonly toldAt: number;
}

type InContext = Pick<core.AskOptions, "context">;

const circumstancesField = field.record(circumstancesShape);
const sizeField = field.integer({ min: 1, max: 1_000_000 });
const ageField = field.number({ min: 0 });
/** Longer than any id, and free of what a database would refuse. */
const plausibleId = /^[\w-]{1,64}$/;

const readOutcome = (outcome: unknown): core.Outcome =>
  changes.asStored(decode(outcomeField, outcome, "outcome", "invalid-outcome"));

/** A learner in a store. Each method does what the learner's does, for every process at once. */
export class DurableStudy {
  readonly #journal: Journal;
  readonly #mode: Mode;
  readonly #patience: number;
  readonly #onClose: () => void;
  #underWay = 0;
  readonly #onIdle: (() => void)[] = [];
  #isClosed = false;

  /** Use a store's `create`, `open` or `serve`. */
  constructor(journal: Journal, mode: Mode, patience: number, onClose: () => void) {
    this.#journal = journal;
    this.#mode = mode;
    this.#patience = patience;
    this.#onClose = onClose;
  }

  get name(): string {
    return this.#journal.name;
  }

  async ask(options?: core.AskOptions): Promise<core.Decision> {
    return (await this.#call(() => this.#mode.decide(options)))[0]!;
  }

  async askBatch(size: number, options?: core.BatchOptions): Promise<core.Decision[]> {
    return this.#call(() => this.#mode.decide(options, decode(sizeField, size, "The batch size")));
  }

  /** Resolves once the outcome is durable. The same outcome again changes nothing. */
  async tell(id: string, outcome: core.Outcome): Promise<void> {
    const given = readOutcome(outcome);
    return this.#call(() =>
      this.#closeDecision(id, (transaction) => changes.tell(transaction, id, given)),
    );
  }

  /** Returns a decision to the budget, and refuses its outcome from now on. */
  async abandon(id: string): Promise<void> {
    return this.#call(() =>
      this.#closeDecision(id, (transaction) => changes.abandon(transaction, id)),
    );
  }

  /** Returns to the budget the decisions pending for this long. Their outcomes are still taken. */
  async expire(olderThanMs: number): Promise<string[]> {
    const age = decode(ageField, olderThanMs, "The age");
    return this.#write((transaction) => changes.expire(transaction, age));
  }

  async observe(
    alternative: string | core.Features,
    outcome: core.Outcome,
    options: core.ObserveOptions = {},
  ): Promise<void> {
    const [tried, given] = [detached(alternative), readOutcome(outcome)];
    const circumstances = decode(circumstancesField, options, "");
    return this.#write((transaction) => {
      const { replica } = transaction.state;
      replica.learner.observe(tried, given, circumstances);
      const trial = replica.observed(tried, circumstances);
      transaction.record({ type: "observed", at: Date.now(), trial, outcome: given });
    });
  }

  async add(
    alternative: string | core.Alternative,
    prior?: Readonly<Record<string, unknown>>,
  ): Promise<void> {
    const given = changes.asStored({ alternative, prior });
    return this.#write((transaction) =>
      transaction.apply({ type: "added", at: Date.now(), ...given }),
    );
  }

  async retire(alternative: string): Promise<void> {
    return this.#write((transaction) =>
      transaction.apply({ type: "retired", at: Date.now(), alternative }),
    );
  }

  /** The new parts learn from the whole log, and other writers wait meanwhile. */
  async swap(parts: core.Swap): Promise<void> {
    const given = detached(parts);
    return this.#write((transaction) => changes.swap(transaction, given));
  }

  pending(): Promise<core.Decision[]> {
    return this.#read((learner) => learner.pending());
  }

  /** Decisions left in the budget; infinite if there is none. */
  remaining(): Promise<number> {
    return this.#read((learner) => Math.max(0, learner.remaining));
  }

  recommend(options?: core.RecommendOptions): Promise<core.Recommendation> {
    return this.#read((learner) => learner.recommend(options));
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
    return this.#read((learner) => learner.snapshot());
  }

  /** Every outcome, in the order in which it was learnt. It is read a page at a time. */
  async *log(): AsyncIterable<LogEntry> {
    this.#checkOpen();
    const outcomes = outcomesIn(pagesAfter(this.#journal.reader, 0));
    for await (const { id, trial, outcome, askedAt, at } of outcomes) {
      const { alternative, points, propensity, context, against } = trial;
      const features = points?.[0];
      const entry = { id, alternative, features, outcome, propensity, context, against, askedAt };
      const given = Object.entries(entry).filter(([, value]) => value !== undefined);
      yield { ...Object.fromEntries(given), toldAt: at } as LogEntry;
    }
  }

  /** Resolves once every decision that this process has served is durable. */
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
    return this.#call(() => this.#mode.read(({ replica }) => look(replica.learner)));
  }

  #write<Result>(change: Change<Result>): Promise<Result> {
    return this.#call(() => this.#mode.write(change));
  }

  async #closeDecision(id: string, change: Change<void>): Promise<void> {
    if (typeof id !== "string" || !plausibleId.test(id)) throw changes.unknownDecision(id);
    try {
      await this.#mode.write(change, id);
    } catch (error) {
      const isUnknown = error instanceof OptilearnError && error.code === "unknown-decision";
      if (!isUnknown || !(await awaitRecord(this.#journal.reader, id, this.#patience))) throw error;
      await this.#mode.write(change, id);
    }
  }
}
