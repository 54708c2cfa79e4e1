import type { Candidates, RowDescription } from "../../candidates/candidates.js";
import { toCsv } from "../../tables/write-csv.js";
import type { GridColumn } from "../../terminal/grid.js";
import { oneLine } from "../../terminal/text.js";

/** What every kind of plan says about its rows. Names are listed, as a record reorders "2" and "1". */
export interface SuggestedRows {
  readonly columns: { readonly id?: string; readonly features: readonly string[] };
  readonly suggestions: readonly RowDescription[];
}

export function columnsOf({ id, features }: Candidates): SuggestedRows["columns"] {
  return { ...(id && { id: id.name }), features: features.map(({ name }) => name) };
}

export function figureColumn(title: string, cells: readonly (string | number)[]): GridColumn {
  return { title, cells: cells.map(String), align: "right" };
}

/** The columns that say which rows these are. */
export function identityColumns({ columns, suggestions }: SuggestedRows): GridColumn[] {
  const ids = suggestions.map(({ id }) => id ?? "");
  const maxWidth = columns.features.length > 2 ? 24 : 48;
  return [
    figureColumn(
      "row",
      suggestions.map(({ row }) => row),
    ),
    ...(columns.id === undefined ? [] : [{ title: columns.id, cells: ids, maxWidth: 48 }]),
    ...columns.features.map((title) => {
      const values = suggestions.map(({ features }) => features[title]!);
      if (typeof values[0] === "number") return figureColumn(title, values);
      return { title, cells: values.map(String), maxWidth };
    }),
  ];
}

export function rowName({ row, id }: RowDescription): string {
  return id ? `row ${row} (${oneLine(id)})` : `row ${row}`;
}

/** The suggested rows, each followed by its `figures` under `titles`. */
export function suggestionsCsv(
  { columns, suggestions }: SuggestedRows,
  titles: readonly string[],
  figures: readonly (readonly number[])[],
): string {
  const optional = (text?: string): string[] => (text === undefined ? [] : [text]);
  return toCsv([
    ["row", ...optional(columns.id), ...columns.features, ...titles],
    ...suggestions.map(({ row, id, features }, i) => [
      row,
      ...optional(id),
      ...columns.features.map((name) => features[name]!),
      ...figures[i]!,
    ]),
  ]);
}
