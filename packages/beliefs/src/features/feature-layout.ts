import { type Features, OptilearnError } from "@optilearn/core";

/** The values of one set of features, in the order of a layout. */
export type FeatureRow = readonly (number | string)[];

/** The names and kinds that a family of features shares. A list's names are its positions. */
export class FeatureLayout {
  readonly names: readonly string[];
  readonly isCategory: readonly boolean[];

  /** `owner` names the features in errors: "context". */
  constructor(
    example: Features,
    private readonly owner: string,
  ) {
    this.names = Object.keys(example);
    this.isCategory = Object.values(example).map((value) => typeof value === "string");
  }

  /** A copy of the values. Throws if the features have another shape. */
  row(features: Features | undefined): FeatureRow {
    const given = (features ?? {}) as Readonly<Record<string, unknown>>;
    const row = this.names.map((name, column) => {
      const value = given[name];
      const isCategory = this.isCategory[column];
      if (isCategory ? typeof value === "string" : Number.isFinite(value)) {
        return value as number | string;
      }
      const expected = isCategory ? "a category, as a string" : "a finite number";
      return this.refuse(`must have ${JSON.stringify(name)} as ${expected}`);
    });
    const size = Object.keys(given).length;
    if (size !== row.length) this.refuse(`must have ${row.length} values, not ${size}`);
    return row;
  }

  /** The inverse of `row`. A list comes back as a record keyed by position. */
  features(row: FeatureRow): Readonly<Record<string, number | string>> {
    return Object.fromEntries(this.names.map((name, column) => [name, row[column]!]));
  }

  private refuse(problem: string): never {
    throw new OptilearnError("invalid-option", `The ${this.owner} ${problem}, like the first.`, {
      details: { path: this.owner === "context" ? "context" : "features" },
    });
  }
}
