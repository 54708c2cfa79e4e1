import { type Circumstances, type Features, type Json, type Warning } from "@optilearn/core";
import type { PooledModel } from "../pooled/pooled-belief.js";
import type { Posterior } from "../pooled/posterior.js";
import { type Cell, Cells } from "./cells.js";
import { encode } from "./encoding.js";
import { absorbOldCells, type Fit, fitTo } from "./fit.js";
import { linearised } from "./logit-fit.js";
import type { MixedModel } from "./mixed-model.js";
import { RegressionPosterior } from "./regression-posterior.js";
import { checkResiduals } from "./residuals.js";

const absorbEvery = 512;

/** A fit, and its model once it has learnt this many of the recent outcomes. */
interface Running {
  readonly fit: Fit;
  readonly model: MixedModel;
  learnt: number;
}

/** Records outcomes. The fit is a function of them alone, and is worked out when it is asked for. */
export class RegressionModel implements PooledModel {
  context: Features | undefined;
  #cells = new Cells();
  #running: Running | undefined;
  /** What the outcomes have had, so that the first of anything new brings a refit. */
  #tried = new Set<number>();
  #periods = new Set<string | undefined>();
  #hasContexts = false;
  /** A fork's few imagined outcomes are not worth a refit. */
  #isFork = false;

  constructor(private features: (Features | undefined)[]) {}

  record(
    index: number,
    count: number,
    nonzero: number,
    amount: number,
    { context, period }: Circumstances,
  ): void {
    const share = nonzero / count;
    const cell = {
      index,
      period,
      context,
      count,
      mean: share * amount,
      scatter: nonzero * (1 - share) * amount ** 2,
    };
    this.recordCell(cell, nonzero === 0 || amount === 1);
  }

  recordCell(cell: Cell, isBinary: boolean): void {
    const { index, context } = cell;
    if (context && !this.#hasContexts) this.#cells.restartSchedule();
    const hadPeriods = this.#periods.size > 1;
    const isNew = (context && !this.#hasContexts) || (hadPeriods && !this.#tried.has(index));
    this.#note(cell);
    const changesLayout = isNew || hadPeriods !== this.#periods.size > 1;
    const cells = this.#cells;
    cells.record(cell, isBinary, changesLayout ? "now" : this.#isFork ? "never" : "when-due");
    if (cells.updates % absorbEvery === 0)
      cells.checkpoint = absorbOldCells(cells.checkpoint, () => this.#fitted().fit);
  }

  diagnose(idOf: (index: number) => string): Warning[] {
    return checkResiduals(this.#fitted().fit, idOf);
  }

  get size(): number {
    return this.features.length;
  }

  get triedCount(): number {
    return this.#tried.size;
  }

  posterior(): Posterior {
    const running = this.#fitted();
    const { fit, model } = running;
    const { recent } = this.#cells;
    for (; running.learnt < recent.length; running.learnt++)
      learn(fit, model, recent[running.learnt]!);
    return new RegressionPosterior(fit, model, this.features.length, this.context);
  }

  add(features: Features | undefined): void {
    this.relocate(this.features.length, features);
  }

  relocate(index: number, features: Features | undefined): void {
    this.features = this.features.toSpliced(index, 1, features);
    this.#running = undefined;
  }

  fork(): this {
    const fork = new RegressionModel(this.features);
    fork.#cells = this.#cells.copy();
    // Fitting here lets every fork share the one fit.
    this.posterior();
    fork.#running = { ...this.#running!, model: this.#running!.model.copy() };
    fork.context = this.context;
    fork.#tried = new Set(this.#tried);
    fork.#periods = new Set(this.#periods);
    fork.#hasContexts = this.#hasContexts;
    fork.#isFork = true;
    return fork as this;
  }

  save(): Json {
    return this.#cells.save();
  }

  load(state: unknown): void {
    this.#cells = Cells.load(state, this.features.length);
    const { checkpoint, recent } = this.#cells;
    [this.#tried, this.#periods, this.#hasContexts] = [new Set(), new Set(), false];
    for (const cell of [...checkpoint.absorbed, ...checkpoint.cells, ...recent]) this.#note(cell);
  }

  #note({ index, period, context }: Pick<Cell, "index" | "period" | "context">): void {
    this.#tried.add(index);
    if (this.#periods.size < 2) this.#periods.add(period);
    this.#hasContexts ||= context !== undefined;
  }

  #fitted(): Running {
    const { checkpoint } = this.#cells;
    if (this.#running?.fit.checkpoint === checkpoint) return this.#running;
    const fit = fitTo(checkpoint, this.features);
    return (this.#running = { fit, model: fit.model.copy(), learnt: 0 });
  }
}

function learn(
  { checkpoint, encoding, noiseSd, noiseRatioOf, isYoung }: Fit,
  model: MixedModel,
  cell: Cell,
): void {
  model.learn(cell.index, cell.period, encode(encoding, cell.context), (mean, variance) => {
    if (!checkpoint.isBinary) {
      const noise = noiseRatioOf(cell) / cell.count;
      const value = (cell.mean - checkpoint.origin) / noiseSd;
      // Until the next refit, a surprise in a new period may be only that period's noise.
      return {
        value,
        noise: isYoung(cell.period) ? Math.max(noise, (value - mean) ** 2 - variance) : noise,
      };
    }
    // The slope is taken at about the expected chance, which a doubtful score draws towards ½.
    const expected = mean / Math.sqrt(1 + (Math.PI * variance) / 8);
    const { value, weight } = linearised(cell, expected);
    return { value: value + mean - expected, noise: 1 / weight };
  });
}
