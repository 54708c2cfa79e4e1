import {
  bounds,
  type Chance,
  countUpdates,
  decode,
  defineBelief,
  field,
  finiteOutcomes,
} from "@optilearn/core";
import { dot, drawCategorical, drawDirichlet, type Random } from "@optilearn/math";
import { average } from "../newcomer.js";
import { logDirichletGain } from "./dirichlet-gain.js";
import { DirichletValue } from "./dirichlet-value.js";
import { type Family, IndependentBelief } from "./independent-belief.js";
import { standardOffers } from "./standard-offers.js";

/** Each category's concentration is a column. */
type Category = `category${number}`;

interface Categories extends Family<Category> {
  readonly values: Float64Array;
  readonly names: readonly Category[];
}

const positive = { above: 0 };
const DEFAULT_CATEGORIES = 5;

class DirichletBelief extends IndependentBelief<Category, Categories> {
  get bounds(): readonly [number, number] {
    const { low, high } = this.#value(0);
    return [low, high];
  }

  refuses(outcome: number): string | undefined {
    const { values } = this.family;
    return values.includes(outcome)
      ? undefined
      : `one of the belief's values: ${values.join(", ")}`;
  }

  observe(index: number, outcome: number): void {
    this.#record(index, outcome, 1);
  }

  observeCounts(index: number, successes: number, trials: number): void {
    this.#record(index, 1, successes);
    this.#record(index, 0, trials - successes);
  }

  anticipateMany(index: number, count: number): void {
    for (const { outcome, probability } of this.outcomes(index)) {
      this.#record(index, outcome, count * probability);
    }
  }

  noiseVariance(index: number): number {
    const { variance, total } = this.#value(index);
    return variance * total;
  }

  quantile(index: number, probability: number): number {
    return this.#value(index).quantile(probability);
  }

  outcomes(index: number): Chance<number>[] {
    const { concentration, values, total } = this.#value(index);
    return Array.from(values, (outcome, k) => ({
      outcome,
      probability: concentration[k]! / total,
    }));
  }

  drawOutcome(index: number, random: Random): number {
    return this.family.values[drawCategorical(random, this.#row(index))]!;
  }

  logGain(index: number, threshold: number, repeats: number): number {
    return logDirichletGain(this.#value(index), threshold, repeats);
  }

  protected drawValue(index: number, random: Random): number {
    const { values } = this.family;
    const shares = new Float64Array(values.length);
    drawDirichlet(random, this.#row(index), shares);
    return dot(shares, values);
  }

  protected summarise(index: number): void {
    const { mean, variance } = this.#value(index);
    this.columns.mean[index] = mean;
    this.columns.variance[index] = variance;
  }

  #record(index: number, outcome: number, count: number): void {
    const { names, values } = this.family;
    this.columns[names[values.indexOf(outcome)]!]![index]! += count;
    this.summarise(index);
  }

  #row(index: number): Float64Array {
    const { names, values } = this.family;
    return values.map((_, k) => this.columns[names[k]!]![index]!);
  }

  #value(index: number): DirichletValue {
    return new DirichletValue(this.#row(index), this.family.values);
  }
}

type Row = number | readonly number[];

const entryOf = (row: Row, k: number): number => (typeof row === "number" ? row : row[k]!);

function rowsOf(concentration: Row | readonly (readonly number[])[]): readonly Row[] {
  const isTable = typeof concentration !== "number" && typeof concentration[0] !== "number";
  return isTable ? concentration : [concentration as Row];
}

/**
 * Independent distributions over a few known values, each with a Dirichlet prior.
 *
 * It suits ratings and graded results. An outcome is one of `values`, and an alternative is worth
 * its expected outcome.
 *
 * Powell and Ryzhov, Optimal Learning, table 4.4.
 */
export const dirichletMultinomial = defineBelief({
  id: "dirichlet-multinomial",
  summary: "Independent expected values, from outcomes on a fixed scale such as ratings.",
  options: {
    concentration: field
      .either(
        field.number(positive),
        field.list(field.number(positive), { minLength: 2 }),
        field.matrix(positive),
      )
      .default(1)
      .about("Prior counts of the values: one number, one row for all, or a row per alternative."),
    values: field
      .list(field.number(), { minLength: 2 })
      .optional()
      .about("The possible outcomes. By default 1, 2, … up to the length of a row, or else to 5."),
  },
  offers: [...standardOffers, bounds, finiteOutcomes],
  withholds: ({ values }) => (values?.includes(0) && values.includes(1) ? [] : [countUpdates]),
  create(options, { alternatives, refuse }) {
    const rows = rowsOf(options.concentration);
    const length =
      options.values?.length ??
      (typeof rows[0] === "number" ? DEFAULT_CATEGORIES : rows[0]!.length);
    const values = Float64Array.from({ length }, (_, k) => options.values?.[k] ?? k + 1);
    if (new Set(values).size < length) refuse("values", "has a repeat; expected distinct numbers");
    if (length < 2 || rows.some((row) => typeof row !== "number" && row.length !== length)) {
      refuse(
        "concentration",
        `needs a count for each of the ${Math.max(2, length)} values in every row`,
      );
    }
    if (rows.length !== 1 && rows.length !== alternatives.size) {
      refuse(
        "concentration",
        `has ${rows.length} rows; expected one, or one for each of the ${alternatives.size} alternatives`,
      );
    }

    const names = Array.from(values, (_, k): Category => `category${k}`);
    const byCategory = <T>(make: (k: number) => T): Record<Category, T> =>
      Object.fromEntries(names.map((name, k) => [name, make(k)]));
    const typical = names.map((_, k) => average(rows.map((row) => entryOf(row, k))));
    const count = field.number(positive);
    const priorField = field.record({
      concentration: field.either(count, field.list(count, { length })).optional(),
    });
    return new DirichletBelief({
      values,
      names,
      parameters: byCategory(() => positive),
      newcomer(prior) {
        const { concentration = typical } = decode(priorField, prior ?? {}, "prior");
        return byCategory((k) => entryOf(concentration, k));
      },
    }).start(
      byCategory((k) =>
        Float64Array.from({ length: alternatives.size }, (_, i) =>
          entryOf(rows[i % rows.length]!, k),
        ),
      ),
    );
  },
});
