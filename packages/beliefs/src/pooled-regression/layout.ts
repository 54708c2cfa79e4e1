/** The kinds of coefficient. Those of one kind share a prior sd. */
export type Effect = "intercept" | "context" | "feature" | "alternative" | "interaction" | "period";

/** A shared coefficient that an alternative uses: `factor` times a column of the context multiplies it. */
export interface Term {
  readonly position: number;
  readonly column: number;
  readonly factor: number;
}

/** The products of features and context are left out if they would be more than this. */
const mostProducts = 200;

/**
 * Which coefficients a score is made of. Some are shared, and the rest fall into groups that are
 * independent given those, so that any number of groups is cheap. The groups are the alternatives,
 * or the periods if there are any; the alternatives' own coefficients are then among the shared.
 */
export class Layout {
  readonly shared: Effect[] = [];
  /** Of a group. They multiply the context's first columns. */
  readonly grouped: readonly Effect[];
  /** Of an alternative: a level, and a slope in each column of the context. */
  readonly own: readonly Effect[];
  readonly #productColumns: number;
  readonly #ownStarts = new Map<number, number>();

  /** Rows of features and of contexts begin with a 1. `tried` is given if there are periods. */
  constructor(
    private readonly featuresOf: (index: number) => readonly number[],
    readonly columns: number,
    private readonly tried?: readonly number[],
  ) {
    const row = (first: Effect, rest: Effect, length: number): Effect[] =>
      Array.from({ length }, (_, j) => (j === 0 ? first : rest));
    const features = featuresOf(0).length - 1;
    this.#productColumns = features * (columns - 1) <= mostProducts ? columns : 1;
    this.own = row("alternative", "interaction", columns);
    this.grouped = tried ? ["period"] : this.own;
    this.shared.push(...row("intercept", "context", columns));
    for (let f = 0; f < features; f++)
      this.shared.push(...row("feature", "interaction", this.#productColumns));
    for (const index of tried ?? []) {
      this.#ownStarts.set(index, this.shared.length);
      this.shared.push(...this.own);
    }
  }

  get hasPeriods(): boolean {
    return this.tried !== undefined;
  }

  /** Outcomes with no period form one of their own. */
  groupOf(index: number, period: string | undefined): number | string {
    return this.hasPeriods ? (period ?? -1) : index;
  }

  /** With periods, an alternative has coefficients of its own only once it has been tried. */
  covers(index: number): boolean {
    return !this.hasPeriods || this.#ownStarts.has(index);
  }

  termsOf(index: number): Term[] {
    const terms: Term[] = [];
    const append = (start: number, columns: number, factor: number): void => {
      for (let column = 0; column < columns; column++)
        terms.push({ position: start + column, column, factor });
    };
    append(0, this.columns, 1);
    const features = this.featuresOf(index);
    for (let f = 1; f < features.length; f++) {
      if (features[f] !== 0)
        append(this.columns + (f - 1) * this.#productColumns, this.#productColumns, features[f]!);
    }
    const start = this.#ownStarts.get(index);
    if (start !== undefined) append(start, this.columns, 1);
    return terms;
  }
}
