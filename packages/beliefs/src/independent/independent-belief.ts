import {
  type Belief,
  decodeState,
  type Features,
  field,
  type Growth,
  type Indices,
  type Json,
  type OutcomeSummary,
  type Range,
  type Spread,
  type TruthDraws,
  type Warning,
} from "@optilearn/core";
import type { Random, Vector } from "@optilearn/math";
import { priorConflict } from "../diagnostics/prior-conflict.js";
import { appended } from "../newcomer.js";

/** A flat array for each parameter, and for the mean and variance that follow from them. */
export type Columns<Parameter extends string> = Record<
  Parameter | "mean" | "variance",
  Float64Array
>;

/** What all beliefs of one kind and one set of options share. */
export interface Family<Parameter extends string> {
  /** The parameters that are saved, and the values that they may take. */
  readonly parameters: Readonly<Record<Parameter, Range>>;
  /** The parameters of a new alternative, from the prior that came with it. */
  readonly newcomer: (prior: unknown) => Record<Parameter, number>;
}

/** The bookkeeping of a belief that holds a few numbers for each alternative, separately. */
export abstract class IndependentBelief<
  Parameter extends string,
  Kind extends Family<Parameter> = Family<Parameter>,
>
  implements Belief, Spread, TruthDraws, Growth
{
  protected columns!: Columns<Parameter>;

  /** Follow it with `start`, which needs the subclass to be ready. */
  constructor(protected readonly family: Kind) {}

  abstract observe(index: number, outcome: number): void;

  abstract anticipateMany(index: number, count: number): void;

  /** One draw of an alternative's true value. */
  protected abstract drawValue(index: number, random: Random): number;

  /** Brings an alternative's mean and variance in line with its parameters. */
  protected abstract summarise(index: number): void;

  /** Takes these arrays as its parameters. */
  start(parameters: Record<Parameter, Float64Array>): this {
    const { length } = Object.values<Float64Array>(parameters)[0]!;
    const given: Partial<Columns<"mean">> = parameters;
    this.columns = {
      ...parameters,
      mean: given.mean ?? new Float64Array(length),
      variance: given.variance ?? new Float64Array(length),
    };
    for (let i = 0; i < length; i++) this.summarise(i);
    return this;
  }

  /** Starts every alternative as a newcomer with no prior of its own. */
  startAlike(size: number): this {
    const row = Object.entries<number>(this.family.newcomer(undefined));
    const columns = row.map(([name, value]) => [name, new Float64Array(size).fill(value)]);
    return this.start(Object.fromEntries(columns) as Record<Parameter, Float64Array>);
  }

  get means(): Vector {
    return this.columns.mean;
  }

  get variances(): Vector {
    return this.columns.variance;
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    for (let k = 0; k < among.length; k++) into[among[k]!] = this.drawValue(among[k]!, random);
  }

  anticipate(index: number): void {
    this.anticipateMany(index, 1);
  }

  diagnose(seen: OutcomeSummary): Warning[] {
    return priorConflict(this, seen, { isNormal: false, isIndependent: true });
  }

  add(_features: Features | undefined, prior: unknown): void {
    const row: Record<string, number> = this.family.newcomer(prior);
    this.columns = this.#mapColumns((column, name) => appended(column, row[name] ?? 0));
    this.summarise(this.means.length - 1);
  }

  fork(): this {
    const fork = new (this.constructor as new (family: Kind) => this)(this.family);
    fork.columns = this.#mapColumns((column) => column.slice());
    return fork;
  }

  save(): Json {
    const names = Object.keys(this.family.parameters) as Parameter[];
    return Object.fromEntries(names.map((name) => [name, Array.from(this.columns[name])]));
  }

  load(state: unknown): void {
    const ranges = Object.entries<Range>(this.family.parameters);
    const shape = ranges.map(
      ([name, range]) => [name, field.vector(this.means.length, range)] as const,
    );
    const parameters = decodeState(field.record(Object.fromEntries(shape)), state);
    this.start(parameters as Record<Parameter, Float64Array>);
  }

  #mapColumns(change: (column: Float64Array, name: string) => Float64Array): Columns<Parameter> {
    const columns: Record<string, Float64Array> = { ...this.columns };
    for (const name in columns) columns[name] = change(columns[name]!, name);
    return columns as Columns<Parameter>;
  }
}
