import { mayPass } from "../storage/failures.js";
import type { Change, Journal } from "./journal.js";
import { sweepStep } from "./sweep.js";
import type { SweepRule } from "./sweep-rules.js";
import type { Transaction } from "./transaction.js";

/** How far a sweep has come. Its first step fixes the cutoff. */
interface Cursor {
  readonly calledAt: number;
  readonly cutoff?: number;
  readonly from: number;
}

interface Step {
  readonly ids: string[];
  /** Absent once the sweep is done. */
  readonly next: Cursor | undefined;
}

export type Write = <Result>(change: Change<Result>) => Promise<Result>;

/** Those in which a sweep has done all that one transaction may. */
const full = new WeakSet<Transaction>();

/** Closes overdue decisions by a rule, in as many transactions as that takes. */
export class Sweeper {
  /** The first step of a background sweep, until it begins and until it ends, and the others. */
  #queued: Promise<void> | undefined;
  #first: Promise<void> | undefined;
  #rest: Promise<void> | undefined;
  #lastWarning: string | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly rule: SweepRule,
  ) {}

  readonly #write: Write = (change) => this.journal.write(change);

  /** Gives the ids that each transaction closed, once it is durable. */
  async *steps(write = this.#write, first = this.#begin()): AsyncIterable<string[]> {
    for (let next: Cursor | undefined = first; next;) {
      const cursor: Cursor = next;
      const step: Step = await write((transaction) => this.#step(transaction, cursor));
      yield step.ids;
      next = step.next;
    }
  }

  /** Sweeps to the end and counts what it closed. It keeps no ids, so its memory is bounded. */
  async run(write = this.#write, first = this.#begin()): Promise<number> {
    let count = 0;
    for await (const ids of this.steps(write, first)) count += ids.length;
    return count;
  }

  /** Sweeps to the end, and makes a change in the transaction of the last step. */
  async before<Result>(change: Change<Result>, write = this.#write): Promise<Result> {
    for (let cursor = this.#begin(); ;) {
      const step = await write(async (transaction) => {
        const { next } = await this.#step(transaction, cursor);
        return next ? { next } : { result: await change(transaction) };
      });
      if (!step.next) return step.result;
      cursor = step.next;
    }
  }

  /**
   * Sweeps in the background, and resolves after the first step, which shares the transaction of
   * the next write. It never rejects: what it leaves undone, the next sweep takes up.
   */
  start(): Promise<void> {
    if (this.#queued ?? this.#rest) return this.#queued ?? Promise.resolve();
    const cursor = this.#begin();
    const dequeue = (): void => void (this.#queued === first && (this.#queued = undefined));
    const first: Promise<void> = this.journal
      .write((transaction) => (dequeue(), this.#step(transaction, cursor)))
      .then(({ next }) => next && this.#finish(next), this.#report)
      .finally(dequeue);
    return (this.#queued = this.#first = first);
  }

  /** Never rejects. */
  async idle(): Promise<void> {
    await this.#first;
    await this.#rest;
  }

  #begin(): Cursor {
    return { calledAt: this.journal.now(), from: 0 };
  }

  #finish(cursor: Cursor): void {
    this.#rest ??= this.run(this.#write, cursor)
      .then(() => undefined, this.#report)
      .finally(() => (this.#rest = undefined));
  }

  readonly #report = (error: Error): void => {
    if (mayPass(error) || error.message === this.#lastWarning) return;
    this.#lastWarning = error.message;
    this.journal.warn(`Overdue decisions stay open. ${error.message}`);
  };

  async #step(transaction: Transaction, cursor: Cursor): Promise<Step> {
    const cutoff = cursor.cutoff ?? this.rule.cutoff(transaction.state, cursor.calledAt);
    const ids: string[] = [];
    if (full.has(transaction)) return { ids, next: cursor };
    const from = await sweepStep(transaction, cutoff, cursor.from, (id) => {
      this.rule.close(transaction, id);
      ids.push(id);
    });
    if (from === undefined) return { ids, next: undefined };
    full.add(transaction);
    return { ids, next: { ...cursor, cutoff, from } };
  }
}
