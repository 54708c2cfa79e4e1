import { decodeState, type Features, field, type Json, OptilearnError } from "@optilearn/core";
import type { Marginal } from "../normal-marginal.js";
import { checkCoefficientCount, Coefficients } from "./coefficients.js";
import type { Design } from "./design.js";
import { Scores } from "./scores.js";
import { termKey, Terms, termValue } from "./terms.js";

/** The priors of the coefficients that appear during a run. */
export interface LaterPriors {
  readonly feature: Marginal;
  readonly context: Marginal;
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
    this.#ownsDesign = false;
    return fork;
  }

  save(): Json {
    return {
      features: [...this.design.terms.keys],
      context: [...this.contextTerms.keys],
      mean: Array.from(this.coefficients.mean),
      root: Array.from(this.coefficients.root),
    };
  }

  load(state: unknown): void {
    const keys = field.list(field.string());
    const numbers = field.vector(undefined);
    const shape = { features: keys, context: keys, mean: numbers, root: numbers };
    const { features, context } = decodeState(field.record(shape), state);
    // A term that the saved list lacks makes the count, and so the state, wrong.
    const terms = new Terms(features).including(this.design.terms.keys);
    const contextTerms = new Terms(context);
    const size = countOf(terms.size, contextTerms);
    const sized = { ...shape, mean: field.vector(size), root: field.vector(size * size) };
    const { mean, root } = decodeState(field.record(sized), state);
    this.design = this.design.copy(terms);
    this.contextTerms = contextTerms;
    this.coefficients = new Coefficients(mean, root);
    this.#view = undefined;
  }

  #viewOf(context: Features | undefined): View {
    const entries: [string, number | string][] = Object.entries(context ?? {});
    if (!Array.isArray(context)) entries.sort(([a], [b]) => (a < b ? -1 : 1));
    const keys = entries.map(([name, value]) => termKey(name, value));
    const contextTerms = this.contextTerms.including(keys);
    const own = this.design.terms.size;
    const known = this.coefficients;
    const coefficients =
      contextTerms === this.contextTerms
        ? known
        : known.embedded(countOf(own, contextTerms), (at) =>
            at < known.size ? at : this.later.context,
          );
    const blocks = entries.map(([, value], k) => ({
      start: own + contextTerms.positionOf(keys[k]!) * (own + 1),
      weight: termValue(value),
    }));
    return { scores: new Scores(this.design, coefficients, blocks), contextTerms };
  }
}

function countOf(featureTerms: number, contextTerms: Terms): number {
  return featureTerms + contextTerms.size * (featureTerms + 1);
}
