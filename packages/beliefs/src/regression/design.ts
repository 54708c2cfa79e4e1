import type { Alternatives, Features, Indices } from "@optilearn/core";
import { multiplyRows } from "@optilearn/math";
import { FeatureLayout, type FeatureRow } from "../features/feature-layout.js";
import { termKey, Terms, termValue } from "./terms.js";

/** The alternatives' features as a sparse matrix, with one entry a row for each feature. */
export class Design {
  private constructor(
    /** Undefined if the alternatives have no features, and so an indicator each. */
    private readonly layout: FeatureLayout | undefined,
    public terms: Terms,
    public size: number,
    public columns: Int32Array,
    public values: Float64Array,
  ) {}

  static of(alternatives: Alternatives): Design {
    const { size } = alternatives;
    const given = new FeatureLayout(alternatives.features(0) ?? [], "features of an alternative");
    const layout = given.names.length > 0 ? given : undefined;
    const entries = size * (layout?.names.length ?? 1);
    const [columns, values] = [new Int32Array(entries), new Float64Array(entries)];
    const design = new Design(layout, new Terms(), size, columns, values);
    const rows = Array.from({ length: size }, (_, i) => design.rowOf(i, alternatives.features(i)));
    const keys = design.names.flatMap((name, k) => [
      ...new Set(rows.map((row) => termKey(name, row[k]!))),
    ]);
    design.terms = new Terms(keys);
    for (const [index, row] of rows.entries()) design.place(index, row);
    return design;
  }

  get width(): number {
    return this.layout?.names.length ?? 1;
  }

  private get names(): readonly string[] {
    return this.layout?.names ?? [""];
  }

  rowOf(index: number, features: Features | undefined): FeatureRow {
    return this.layout?.row(features) ?? [String(index)];
  }

  /** The terms that there would be with this row in place. */
  termsWith(row: FeatureRow): Terms {
    return this.terms.including(this.names.map((name, k) => termKey(name, row[k]!)));
  }

  /** Replaces a row, or appends one. */
  place(index: number, row: FeatureRow): void {
    const { width } = this;
    if ((index + 1) * width > this.values.length) {
      const [columns, values] = [this.columns, this.values];
      (this.columns = new Int32Array(2 * values.length)).set(columns);
      (this.values = new Float64Array(2 * values.length)).set(values);
    }
    this.terms = this.termsWith(row);
    this.size = Math.max(this.size, index + 1);
    for (const [k, name] of this.names.entries()) {
      this.columns[index * width + k] = this.terms.positionOf(termKey(name, row[k]!));
      this.values[index * width + k] = termValue(row[k]!);
    }
  }

  /** A copy, with its columns in the order of terms that include its own. */
  copy(terms = this.terms): Design {
    const positions = this.terms.keys.map((key) => terms.positionOf(key));
    const columns = this.columns.map((column) => positions[column]!);
    return new Design(this.layout, terms, this.size, columns, this.values.slice());
  }

  /** Writes row · weights + offset for each row in `among`, or for all. */
  multiply(weights: Float64Array, offset: number, into: Float64Array, among?: Indices): void {
    const { columns, values, width } = this;
    const count = among ? among.length : this.size;
    if (count === this.size && this.terms.size === width && this.#isInOrder()) {
      multiplyRows(values, count, weights, width, into);
      if (offset !== 0) for (let index = 0; index < count; index++) into[index]! += offset;
      return;
    }
    for (let place = 0; place < count; place++) {
      const index = among ? among[place]! : place;
      let sum = 0;
      for (let k = index * width; k < (index + 1) * width; k++) {
        sum += values[k]! * weights[columns[k]!]!;
      }
      into[index] = sum + offset;
    }
  }

  #isInOrder(): boolean {
    for (let k = 0; k < this.width; k++) if (this.columns[k] !== k) return false;
    return true;
  }
}
