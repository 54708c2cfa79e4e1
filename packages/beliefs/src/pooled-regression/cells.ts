import {
  decodeState,
  type Features,
  field,
  type Json,
  OptilearnError,
  type OutcomeTally,
} from "@optilearn/core";
import { joined } from "../pooled/samples.js";
import type { CrossProducts } from "./cross-products.js";
import { type Encoding, encodingField } from "./encoding.js";

/** The outcomes of one alternative in one period and context. */
export interface Cell extends OutcomeTally {
  readonly index: number;
  readonly period?: string | undefined;
  readonly context?: Features | undefined;
}

/** Cells of one alternative and period whose contexts are no longer kept, under either model. */
export interface Absorbed {
  readonly index: number;
  readonly period?: string | undefined;
  readonly linear: CrossProducts;
  /** Empty once an outcome has been neither 0 nor 1. */
  readonly logit: CrossProducts;
}

/** What the model is fitted to. It is replaced, never edited. */
export interface Checkpoint {
  readonly cells: readonly Cell[];
  readonly absorbed: readonly Absorbed[];
  /** The columns of the context that `absorbed` is in, and which can no longer change. */
  readonly encoding: Encoding;
  readonly isBinary: boolean;
  /** Taken from each outcome, so that a large common part costs no digits. */
  readonly origin: number;
}

/** Outcomes, and those of them that were above the origin. */
type Totals = readonly [count: number, above: number];

const mostRecent = 256;
const refitGrowth = 1.1;

const place = { index: field.integer({ min: 0 }), period: field.string().optional() };
const cellsField = field.list(
  field.record({
    ...place,
    context: field.features.optional(),
    count: field.finite({ above: 0 }),
    mean: field.finite(),
    scatter: field.finite({ min: 0 }),
  }),
);
const sums = field.list(field.finite());
const totals = field.list(field.finite({ min: 0 }), { length: 2 });
const stateField = field.record({
  checkpoint: field.record({
    cells: cellsField,
    absorbed: field.list(field.record({ ...place, linear: sums, logit: sums })),
    encoding: encodingField,
    isBinary: field.boolean(),
    origin: field.finite(),
  }),
  recent: cellsField,
  updates: field.finite({ min: 0 }),
  totals,
  totalsThen: totals,
});

/**
 * The outcomes so far: a checkpoint, and the few since. The checkpoint moves on a schedule that
 * depends on the outcomes alone, never on when they are read.
 */
export class Cells {
  /** Outcomes that the checkpoint lacks, in order. */
  recent: Cell[] = [];
  /** How many times `record` has been called. */
  updates = 0;
  #checkpoint: Checkpoint = { cells: [], absorbed: [], encoding: [], isBinary: true, origin: 0 };
  /** Outcomes that belong in the checkpoint, and go in when it is next read. */
  #due: Cell[] = [];
  #totals: Totals = [0, 0];
  #totalsThen: Totals = [0, 0];

  get checkpoint(): Checkpoint {
    if (this.#due.length === 0) return this.#checkpoint;
    const cells = new Map<string, Cell>();
    for (const cell of [...this.#checkpoint.cells, ...this.#due.splice(0)]) {
      const key = keyOf(cell);
      const known = cells.get(key);
      cells.set(key, known ? { ...known, ...joined(known, cell) } : cell);
    }
    return (this.#checkpoint = { ...this.#checkpoint, cells: [...cells.values()] });
  }

  set checkpoint(checkpoint: Checkpoint) {
    this.#checkpoint = checkpoint;
  }

  record(cell: Cell, isBinary: boolean, refit: "now" | "when-due" | "never"): void {
    const [count, above] = this.#totals;
    const changesKind = this.#checkpoint.isBinary && !isBinary;
    const isFirst = this.updates === 0;
    if (isFirst || changesKind) {
      const origin = isFirst ? cell.mean : this.#checkpoint.origin;
      this.#checkpoint = { ...this.#checkpoint, origin, isBinary };
    }
    const isAbove = this.#checkpoint.isBinary ? cell.mean : +(cell.mean > this.#checkpoint.origin);
    this.#totals = [count + cell.count, above + cell.count * isAbove];
    this.recent.push(cell);
    this.updates++;
    if (!(isFirst || changesKind || refit === "now" || (refit === "when-due" && this.#isDue(cell))))
      return;
    this.#due.push(...this.recent);
    this.recent = [];
    this.#totalsThen = this.#totals;
  }

  /** Refits as often as at the start, for there is something new to learn. */
  restartSchedule(): void {
    this.#totals = this.#totalsThen = [0, 0];
  }

  copy(): Cells {
    const copy = new Cells();
    copy.#checkpoint = this.checkpoint;
    copy.updates = this.updates;
    copy.recent = this.recent.slice();
    [copy.#totals, copy.#totalsThen] = [this.#totals, this.#totalsThen];
    return copy;
  }

  save(): Json {
    const { checkpoint, recent, updates } = this;
    return {
      checkpoint,
      recent,
      updates,
      totals: this.#totals,
      totalsThen: this.#totalsThen,
    } as unknown as Json;
  }

  static load(state: unknown, size: number): Cells {
    const { checkpoint, recent, ...saved } = decodeState(stateField, state);
    if (
      [...checkpoint.cells, ...checkpoint.absorbed, ...recent].some(({ index }) => index >= size)
    ) {
      throw new OptilearnError(
        "invalid-snapshot",
        "The snapshot has outcomes of an unknown alternative.",
      );
    }
    const cells = new Cells();
    cells.#checkpoint = checkpoint;
    cells.updates = saved.updates;
    cells.recent = [...recent];
    [cells.#totals, cells.#totalsThen] = [saved.totals as Totals, saved.totalsThen as Totals];
    return cells;
  }

  /** The rarer kind of outcome carries the information, so each kind's growth counts apart. */
  #isDue({ count }: Cell): boolean {
    const [[now, above], [then, aboveThen]] = [this.#totals, this.#totalsThen];
    const hasGrown =
      above > refitGrowth * aboveThen || now - above > refitGrowth * (then - aboveThen);
    return hasGrown || count > 1 || this.recent.length >= mostRecent;
  }
}

const keys = new WeakMap<Cell, string>();

function keyOf(cell: Cell): string {
  if (!keys.has(cell)) keys.set(cell, JSON.stringify([cell.index, cell.period, cell.context]));
  return keys.get(cell)!;
}
