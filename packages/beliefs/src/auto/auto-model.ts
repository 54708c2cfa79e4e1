import {
  type Circumstances,
  decodeState,
  type Features,
  field,
  type Json,
  limits,
  type Rationale,
  type Warning,
} from "@optilearn/core";
import type { ProcessBelief } from "../gaussian-process/process-belief.js";
import { checkPeriodRoom } from "../pooled-regression/fit.js";
import { RegressionModel } from "../pooled-regression/regression-model.js";
import type { PooledModel } from "../pooled/pooled-belief.js";
import type { Posterior } from "../pooled/posterior.js";
import type { SampleModel } from "../pooled/sample-model.js";
import { kindOf, rationales } from "./pick-form.js";
import { processPosterior } from "./process-posterior.js";

const stateField = field.record({
  samples: field.unknown(),
  process: field.unknown().optional(),
  regression: field.unknown().optional(),
});

/**
 * Keeps what each form that may yet be wanted needs, so that it can change form with no history.
 * The first context or period ends all the others, since only the regression can use it.
 */
export class AutoModel implements PooledModel {
  #context: Features | undefined;
  #regression: RegressionModel | undefined;

  /** `features` is empty if the alternatives have none, and `process` is then absent. */
  constructor(
    private readonly pool: SampleModel,
    private features: (Features | undefined)[],
    private process: ProcessBelief | undefined,
  ) {
    if (process) this.#regression = new RegressionModel(features);
  }

  get rationale(): Rationale {
    const kind = kindOf(this.pool.samples);
    if (!this.#regression)
      return this.pool.samples.tried().length > 0 ? rationales[kind] : rationales.none;
    if (!this.process) return rationales.regression;
    return kind === "rates" ? rationales.describedRates : rationales.process;
  }

  /** Present while the Gaussian process is the form in use. */
  get processInUse(): ProcessBelief | undefined {
    return this.process && !this.pool.samples.areBinary() ? this.process : undefined;
  }

  record(
    index: number,
    count: number,
    nonzero: number,
    amount: number,
    given: Circumstances,
  ): void {
    const isPlain = given.context === undefined && given.period === undefined;
    const regression = this.#regression ?? (isPlain ? undefined : this.#startRegression());
    regression?.record(index, count, nonzero, amount, given);
    this.#regression = regression;
    const isNew = this.pool.samples.counts[index] === 0;
    this.pool.record(index, count, nonzero, amount);
    if (!isPlain || (isNew && this.process && this.#isTooLargeForProcess()))
      this.process = undefined;
    if (count === 1) this.process?.observe(index, nonzero * amount, {});
    else this.process?.observeCounts(index, nonzero, count, {});
  }

  checkPeriod(context: Features | undefined): void {
    const { samples } = this.pool;
    checkPeriodRoom(this.#regression?.triedCount ?? samples.tried().length, samples.size, context);
  }

  diagnose(idOf: (index: number) => string): Warning[] {
    return (this.processInUse ? undefined : this.#regression?.diagnose(idOf)) ?? [];
  }

  setContext(context: Features | undefined): void {
    this.#context = context;
  }

  posterior(): Posterior {
    const process = this.processInUse;
    if (process) return processPosterior(process);
    if (!this.#regression) return this.pool.posterior();
    this.#regression.context = this.#context;
    return this.#regression.posterior();
  }

  add(features: Features | undefined): void {
    this.process?.add(features, undefined);
    this.#regression?.add(features);
    this.pool.add();
    if (this.features.length > 0) this.features = [...this.features, features];
  }

  relocate(index: number, features: Features): void {
    this.process?.relocate(index, features);
    this.#regression?.relocate(index, features);
  }

  fork(): this {
    // A fork keeps to the form in use, which spares it the fit of the other.
    const process = this.processInUse?.fork();
    const fork = new AutoModel(this.pool.fork(), this.features, undefined);
    fork.process = process;
    fork.#regression = process ? undefined : this.#regression?.fork();
    fork.#context = this.#context;
    return fork as this;
  }

  save(): Json {
    return {
      samples: this.pool.save(),
      process: this.process?.save(),
      regression: this.#regression?.save(),
    };
  }

  load(state: unknown): void {
    const { samples, process, regression } = decodeState(stateField, state);
    if (regression !== undefined) (this.#regression ??= this.#startRegression()).load(regression);
    this.pool.load(samples);
    if (process === undefined) this.process = undefined;
    this.process?.load(process);
  }

  #isTooLargeForProcess(): boolean {
    const { samples } = this.pool;
    return (
      samples.size > limits.denseAlternatives && samples.tried().length > limits.denseAlternatives
    );
  }

  /** The outcomes so far are taken to be of an average context, and of a period of their own. */
  #startRegression(): RegressionModel {
    const { samples } = this.pool;
    const regression = new RegressionModel(Array.from(samples.counts, (_, i) => this.features[i]));
    const isBinary = samples.areBinary();
    for (const index of samples.tried())
      regression.recordCell({ index, ...samples.outcomesOf(index) }, isBinary);
    return regression;
  }
}
