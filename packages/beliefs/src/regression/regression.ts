import { decodeState, type Features, field, type Json, OptilearnError } from "@optilearn/core";
import type { Reach } from "../diagnostics/feature-scale.js";
import type { Marginal } from "../normal-marginal.js";
import { checkCoefficientCount, Coefficients } from "./coefficients.js";
import type { Design } from "./design.js";
import { type Block, Scores } from "./scores.js";
import { isNumberTerm, nameOfTerm, termKey, Terms, termValue } from "./terms.js";

/** The priors of the coefficients that appear during a run. */
export interface LaterPriors {
  readonly feature: Marginal;
  readonly context: Marginal;
  /** Of the first features' coefficients. */
  readonly featureSds: readonly number[];
}

export interface SparseRow {
  readonly positions: readonly number[];
  readonly values: readonly number[];
}

type OwnPrior = { readonly [Key in keyof Marginal]?: number | undefined };

/** The scores in a context, over coefficients that may be a trial extension of those learnt. */
interface View {
  readonly scores: Scores;
  readonly contextTerms: Terms;
}

/**
 * Coefficients for the features and the context, which grow as new terms appear. A context's
 * terms are kept only once an outcome has been learnt in it, so that looking leaves no trace.
 */
export class Regression {
  #context: Features | undefined;
  #view: View | undefined;
  #ownsDesign = false;
  /** The largest size of each number of the contexts that have been learnt in. */
  #contextSizes: Readonly<Record<string, number>> = {};

  constructor(
    private design: Design,
    private coefficients: Coefficients,
    readonly later: LaterPriors,
    private contextTerms = new Terms(),
  ) {}

  /** In the current context. */
  get scores(): Scores {
    return (this.#view ??= this.#viewOf(this.#context)).scores;
  }

  setContext(context: Features | undefined): void {
    this.#view = this.#viewOf(context);
    this.#context = context;
  }

  /** `revision` gives the new belief about the score, in standard units of the present one. */
  learn(
    index: number,
    context: Features | undefined,
    revision: (scores: Scores) => Marginal,
  ): void {
    const isCurrent = context === this.#context;
    const view = (isCurrent ? this.#view : undefined) ?? this.#viewOf(context);
    view.scores.revise(index, revision(view.scores));
    this.coefficients = view.scores.coefficients;
    this.contextTerms = view.contextTerms;
    this.#view = isCurrent ? view : undefined;
    for (const [name, value] of Object.entries<number | string>(context ?? {})) {
      const key = termKey(name, value);
      if (typeof value === "string" || Math.abs(value) <= (this.#contextSizes[key] ?? 0)) continue;
      this.#contextSizes = { ...this.#contextSizes, [key]: Math.abs(value) };
    }
  }

  /** The coefficients, with those of any context terms that only `wider` has, at their prior. */
  coefficientsLike(wider: Regression): Coefficients {
    return this.#extendedTo(wider.contextTerms);
  }

  /** Takes coefficients over the terms of `like`. */
  adopt(coefficients: Coefficients, like: Regression = this): void {
    this.coefficients = coefficients;
    this.contextTerms = like.contextTerms;
    this.#view = undefined;
  }

  /** What multiplies the coefficients, in a context that has been learnt in. */
  rowOf(index: number, context: Features | undefined): SparseRow {
    const { columns, values, width, terms } = this.design;
    const own = Array.from(columns.subarray(index * width, (index + 1) * width));
    const ownValues = Array.from(values.subarray(index * width, (index + 1) * width));
    const row = { positions: [...own], values: [...ownValues] };
    for (const { start, weight } of this.#blocksOf(entriesOf(context), this.contextTerms)) {
      row.positions.push(...own.map((column) => start + column), start + terms.size);
      row.values.push(...ownValues.map((value) => weight * value), weight);
    }
    return row;
  }

  /** Refuses saved outcomes that the regression could never have learnt. */
  checkCells(cells: readonly { index: number; context?: Features | undefined }[]): void {
    const fits = ({ index, context }: (typeof cells)[number]): boolean =>
      index < this.design.size &&
      this.contextTerms.including(entriesOf(context).map(([key]) => key)) === this.contextTerms;
    if (cells.every(fits)) return;
    throw new OptilearnError(
      "invalid-snapshot",
      "The snapshot has outcomes at an unknown alternative or context.",
    );
  }

  /** For each number among the features and the context, the sd that its prior gives to a score. */
  priorReaches(): Reach[] {
    const { columns, values, width, size, terms } = this.design;
    const sizes = new Float64Array(terms.size);
    for (let k = 0; k < size * width; k++) {
      sizes[columns[k]!] = Math.max(sizes[columns[k]!]!, Math.abs(values[k]!));
    }
    const reachOf = (of: Reach["of"], key: string, largest: number, sd: number): Reach[] =>
      isNumberTerm(key) ? [{ of, name: nameOfTerm(key), largest, reach: largest * sd }] : [];
    return [
      ...terms.keys.flatMap((key, k) =>
        reachOf("feature", key, sizes[k]!, this.later.featureSds[k] ?? this.later.feature.sd),
      ),
      ...Object.entries(this.#contextSizes).flatMap(([key, largest]) =>
        reachOf("context", key, largest, this.later.context.sd),
      ),
    ];
  }

  /** A newcomer and a context may each fit alone, and not with their products. */
  checkRoom(newcomer: Features, context: Features | undefined): void {
    const terms = this.design.termsWith(this.design.rowOf(this.design.size, newcomer));
    const keys = Object.entries(context ?? {}).map(([name, value]) => termKey(name, value));
    checkCoefficientCount(countOf(terms.size, this.contextTerms.including(keys)));
  }

  /** Appends an alternative. `prior` is for the coefficients that it brings. */
  add(features: Features | undefined, prior: OwnPrior): void {
    this.place(this.design.size, features, prior);
  }

  place(index: number, features: Features | undefined, prior: OwnPrior = {}): void {
    const row = this.design.rowOf(index, features);
    const before = this.design.terms.size;
    const after = this.design.termsWith(row).size;
    if (after > before) {
      const { mean = this.later.feature.mean, sd = this.later.feature.sd } = prior;
      this.coefficients = this.coefficients.embedded(countOf(after, this.contextTerms), (at) => {
        if (at < after) return at < before ? at : { mean, sd };
        const start = before + Math.floor((at - after) / (after + 1)) * (before + 1);
        const column = (at - after) % (after + 1);
        if (column === after) return start + before;
        return column < before ? start + column : this.later.context;
      });
    } else if (prior.mean !== undefined || prior.sd !== undefined) {
      throw new OptilearnError(
        "invalid-option",
        "prior has a mean or sd, but the alternative brings no new coefficient: its value follows from its features. Leave them out.",
      );
    }
    if (!this.#ownsDesign) this.design = this.design.copy();
    this.#ownsDesign = true;
    this.design.place(index, row);
    this.#view = undefined;
  }

  fork(): Regression {
    const { design, coefficients, later, contextTerms } = this;
    const fork = new Regression(design, coefficients.copy(), later, contextTerms);
    fork.#context = this.#context;
    fork.#contextSizes = this.#contextSizes;
    this.#ownsDesign = false;
    return fork;
  }

  save(): Json {
    return {
      features: [...this.design.terms.keys],
      context: [...this.contextTerms.keys],
      contextSizes: this.#contextSizes,
      mean: Array.from(this.coefficients.mean),
      root: Array.from(this.coefficients.root),
    };
  }

  load(state: unknown): void {
    const keys = field.list(field.string());
    const numbers = field.vector(undefined);
    const shape = {
      features: keys,
      context: keys,
      mean: numbers,
      root: numbers,
      contextSizes: field.dictionary(field.finite()).default({}),
    };
    const { features, context, contextSizes } = decodeState(field.record(shape), state);
    // A term that the saved list lacks makes the count, and so the state, wrong.
    const terms = new Terms(features).including(this.design.terms.keys);
    const contextTerms = new Terms(context);
    const size = countOf(terms.size, contextTerms);
    const sized = { ...shape, mean: field.vector(size), root: field.vector(size * size) };
    const { mean, root } = decodeState(field.record(sized), state);
    this.design = this.design.copy(terms);
    this.contextTerms = contextTerms;
    this.coefficients = new Coefficients(mean, root);
    this.#contextSizes = contextSizes;
    this.#view = undefined;
  }

  #viewOf(context: Features | undefined): View {
    const entries = entriesOf(context);
    const contextTerms = this.contextTerms.including(entries.map(([key]) => key));
    const blocks = this.#blocksOf(entries, contextTerms);
    return {
      scores: new Scores(this.design, this.#extendedTo(contextTerms), blocks),
      contextTerms,
    };
  }

  #extendedTo(contextTerms: Terms): Coefficients {
    const known = this.coefficients;
    if (contextTerms.size === this.contextTerms.size) return known;
    const size = countOf(this.design.terms.size, contextTerms);
    return known.embedded(size, (at) => (at < known.size ? at : this.later.context));
  }

  #blocksOf(entries: readonly Entry[], contextTerms: Terms): Block[] {
    const own = this.design.terms.size;
    return entries.map(([key, weight]) => ({
      start: own + contextTerms.positionOf(key) * (own + 1),
      weight,
    }));
  }
}

type Entry = readonly [key: string, weight: number];

function entriesOf(context: Features | undefined): Entry[] {
  const entries: [string, number | string][] = Object.entries(context ?? {});
  if (!Array.isArray(context)) entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.map(([name, value]) => [termKey(name, value), termValue(value)]);
}

function countOf(featureTerms: number, contextTerms: Terms): number {
  return featureTerms + contextTerms.size * (featureTerms + 1);
}
