import { decodeState, type Features, field, type Json } from "@optilearn/core";
import type { Coefficients } from "./coefficients.js";
import {
  type Counts,
  marginalOf,
  matchMoments,
  posteriorOf,
  propagate,
  type Site,
} from "./expectation-propagation.js";
import type { Regression, SparseRow } from "./regression.js";

/** The outcomes of one alternative in one context. */
interface Cell extends Counts, Site {
  readonly index: number;
  readonly context?: Features | undefined;
}

/** With no history, half the cells are absorbed into the prior whenever there are more than this. */
const mostCells = 4096;

/** Refits draw on this many operations, and each outcome pays in the cost of some updates. */
const allowance = 1e9;
const updatesPaidIn = 10;

const keyOf = (index: number, context: Features | undefined): string =>
  context ? `${index}${JSON.stringify(context)}` : `${index}`;

const stateField = field.record({
  posterior: field.unknown(),
  prior: field.unknown(),
  cells: field.list(
    field.record({
      index: field.integer({ min: 0 }),
      context: field.features.optional(),
      successes: field.finite({ min: 0 }),
      trials: field.finite({ above: 0 }),
      precision: field.finite(),
      shift: field.finite(),
    }),
  ),
  schedule: field.record({
    updates: field.finite({ min: 0 }),
    nextRefit: field.finite({ min: 0 }),
    credit: field.finite(),
    anchor: field.list(field.finite()),
  }),
  flaw: field.oneOf("behind", "absorbed").optional(),
});

/**
 * Keeps a logistic regression at its posterior. An outcome revises its own cell's site, which is
 * exact while cells share no coefficient. Where they do, all sites are revised now and then.
 */
export class LogisticFit {
  /** Why it may be far from the posterior: a refit is owed, or absorbed cells no longer suit. */
  flaw: "behind" | "absorbed" | undefined;
  #cells = new Map<string, Cell>();
  /** `anchor` is the coefficients' mean at the last refit. */
  #schedule = { updates: 0, nextRefit: 2, credit: allowance, anchor: [] as readonly number[] };
  #hasContexts = false;

  /** `prior` is a copy of the regression that learns only what is absorbed. */
  constructor(
    private readonly regression: Regression,
    readonly prior: Regression,
    private readonly study: { readonly hasFeatures: boolean; readonly keepsHistory: boolean },
  ) {}

  learn(index: number, context: Features | undefined, { successes, trials }: Counts): void {
    const key = keyOf(index, context);
    const known = this.#cells.get(key) ?? { successes: 0, trials: 0, precision: 0, shift: 0 };
    const counts = { successes: known.successes + successes, trials: known.trials + trials };
    let next = { mean: 0, sd: 0, precision: 0, shift: 0 };
    this.regression.learn(index, context, (scores) => {
      const now = scores.marginal(index);
      if (now.sd === 0) return { mean: 0, sd: 1 };
      next = matchMoments(now, known, counts);
      return { mean: (next.mean - now.mean) / now.sd, sd: next.sd / now.sd };
    });
    if (next.sd === 0) return;
    this.#cells.set(key, {
      index,
      context,
      ...counts,
      precision: next.precision,
      shift: next.shift,
    });
    this.#hasContexts ||= context !== undefined;
    if (this.#hasContexts || this.study.hasFeatures)
      this.#refitIfDue(this.regression.rowOf(index, context), next);
  }

  save(): Json {
    const [posterior, prior] = [this.regression.save(), this.prior.save()];
    const cells = [...this.#cells.values()] as unknown as Json;
    return { posterior, prior, cells, schedule: this.#schedule, flaw: this.flaw };
  }

  load(state: unknown): void {
    if (typeof state === "object" && state !== null && "root" in state)
      return this.#loadAbsorbed(state);
    const { posterior, prior, cells, schedule, flaw } = decodeState(stateField, state);
    this.regression.load(posterior);
    this.prior.load(prior);
    this.#cells = new Map(cells.map((cell) => [keyOf(cell.index, cell.context), cell]));
    this.#hasContexts = cells.some(({ context }) => context);
    this.#schedule = { ...schedule };
    this.flaw = flaw;
    this.regression.checkCells(cells);
  }

  /** Version 1 kept no cells, and absorbed each outcome as it came. */
  #loadAbsorbed(state: object): void {
    const untaught = JSON.stringify(this.regression.save());
    for (const regression of [this.regression, this.prior]) regression.load(state);
    if (JSON.stringify(this.regression.save()) !== untaught) this.flaw = "absorbed";
  }

  #refitIfDue(row: SparseRow, score: { mean: number; sd: number }): void {
    const schedule = this.#schedule;
    const { mean: present, size } = this.regression.coefficientsLike(this.regression);
    if (schedule.anchor.length !== size) schedule.anchor = Array.from(present);
    const anchored = row.positions.reduce(
      (sum, at, k) => sum + row.values[k]! * schedule.anchor[at]!,
      0,
    );
    const moved = Math.abs(score.mean - anchored);
    // Sites that were fitted at a score this far off put it out by about this many sds.
    const error = moved > 0.7 * score.sd ? (moved * moved) / 2 / score.sd : 0;

    const cost = size ** 3 + this.#cells.size * (200 + row.positions.length * size);
    schedule.credit = Math.min(
      allowance + cost,
      schedule.credit + updatesPaidIn * (size * size + 2000),
    );
    const isFull = !this.study.keepsHistory && this.#cells.size > mostCells;
    if (++schedule.updates < schedule.nextRefit && error < 0.07 && !isFull) return;
    const isAffordable = schedule.credit >= cost;
    if (isAffordable) schedule.credit -= cost;
    if (!(isAffordable && this.#refit()) && error > 0.5) this.flaw ??= "behind";
    if (isFull) this.#absorb();
  }

  #refit(): boolean {
    const { regression } = this;
    const cells = [...this.#cells];
    const sites = cells.map(([, cell]) => cell);
    const rows = sites.map(({ index, context }) => regression.rowOf(index, context));
    const prior = this.prior.coefficientsLike(regression);
    const posterior = regression.coefficientsLike(regression);
    const fit = propagate(prior, rows, sites, { posterior, sites });
    this.#schedule.nextRefit = Math.ceil(1.5 * this.#schedule.updates);
    if (!fit) return false;
    regression.adopt(fit.posterior);
    for (const [c, [key, cell]] of cells.entries())
      this.#cells.set(key, { ...cell, ...fit.sites[c]! });
    this.#schedule.anchor = Array.from(fit.posterior.mean);
    if (this.flaw === "behind") this.flaw = undefined;
    const hasAbsorbed = !this.study.keepsHistory && this.#schedule.updates > mostCells + 1;
    if (hasAbsorbed && disagree(prior, fit.posterior, rows)) this.flaw = "absorbed";
    return true;
  }

  /** Fixes the sites of the cells with the fewest trials, oldest first, for good. */
  #absorb(): void {
    const leaving = [...this.#cells]
      .sort(([, a], [, b]) => a.trials - b.trials)
      .slice(0, mostCells / 2);
    const sites = leaving.map(([, cell]) => cell);
    const rows = sites.map(({ index, context }) => this.regression.rowOf(index, context));
    const absorbed = posteriorOf(this.prior.coefficientsLike(this.regression), rows, sites);
    if (absorbed) this.prior.adopt(absorbed, this.regression);
    else this.flaw = "absorbed";
    for (const [key] of leaving) this.#cells.delete(key);
  }
}

/** Whether many scores now lie far from where the absorbed cells were fitted. */
function disagree(
  absorbed: Coefficients,
  posterior: Coefficients,
  rows: readonly SparseRow[],
): boolean {
  const far = rows.filter((row) => {
    const [then, now] = [marginalOf(absorbed, row), marginalOf(posterior, row)];
    const moved = Math.abs(now.mean - then.mean);
    return moved > 4 * then.sd && moved * moved > now.sd;
  });
  return far.length > rows.length / 10;
}
