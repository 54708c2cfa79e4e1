import { OptilearnError } from "@optilearn/core";
import { labelColumn } from "../reading/label-column.js";
import { cellError, type Column, findColumn, findColumns, type Table } from "../reading/table.js";
import { quoted } from "../text/words.js";
import { type Feature, readDescription, readFeature } from "./features.js";

/** What the columns are for. All others are features. */
export interface ColumnRoles {
  /** Names the rows. */
  readonly id?: string | undefined;
  readonly ignore?: readonly string[] | undefined;
  /** To take as categories, exactly as written. */
  readonly categorical?: readonly string[] | undefined;
}

/** A table's rows, with replicates gathered. Rows and candidates are indexed from 0. */
export interface Candidates {
  readonly features: readonly Feature[];
  readonly id?: Column;
  /** The candidate of each row. */
  readonly ofRow: Int32Array;
  /** The first row of each candidate. */
  readonly firstRow: readonly number[];
}

/** A row as results show it; `row` counts data rows from 1. */
export interface RowDescription {
  readonly row: number;
  readonly id?: string;
  readonly features: Record<string, number | string>;
}

/** Splits the rows by one column after another, so that no key is as long as a whole row. */
function gather(
  rows: number,
  keys: readonly Feature["values"][],
): Pick<Candidates, "ofRow" | "firstRow"> {
  const ofRow = Int32Array.from({ length: rows }, (_, row) => (keys.length > 0 ? 0 : row));
  const numbered = <Key>(seen: Map<Key, number>, key: Key): number =>
    seen.get(key) ?? seen.set(key, seen.size).size - 1;
  for (const values of keys) {
    const levels = new Map<string | number, number>();
    const groups = new Map<number, number>();
    for (let row = 0; row < rows; row++) {
      ofRow[row] = numbered(groups, numbered(levels, values[row]!) * rows + ofRow[row]!);
    }
    if (groups.size === rows) break;
  }
  const firstRow: number[] = [];
  ofRow.forEach((candidate, row) => (firstRow[candidate] ??= row));
  return { ofRow, firstRow };
}

/**
 * Every column but `outcomes`, the id and the ignored ones is a feature, and rows with equal
 * features are one candidate. Where there are no features, or no model will use them, the id
 * says which rows belong together.
 */
export function readCandidates(
  table: Table,
  roles: ColumnRoles,
  outcomes: readonly Column[],
  use: "model" | "describe",
): Candidates {
  const id = roles.id === undefined ? undefined : findColumn(table, roles.id, "id");
  const ignored = findColumns(table, roles.ignore ?? [], "ignore");
  const categorical = findColumns(table, roles.categorical ?? [], "categorical");
  const clash = outcomes.find((column) => column === id || ignored.includes(column));
  if (clash) {
    const role = table.setting(clash === id ? "id" : "ignore");
    const message = `${role} cannot name ${quoted(clash.name)}, which holds the results.`;
    throw new OptilearnError("invalid-option", message);
  }

  const features = table.columns
    .filter((column) => column !== id && !outcomes.includes(column) && !ignored.includes(column))
    .filter(({ cells }) => cells.some((cell) => cell !== ""))
    .map((column): Feature => {
      if (categorical.includes(column)) return { name: column.name, values: column.cells };
      return use === "model" ? readFeature(table, column) : readDescription(table, column);
    });

  const byId = id && (features.length === 0 || use === "describe");
  const unnamed = byId ? id.cells.indexOf("") : -1;
  if (byId && unnamed >= 0) throw cellError(table, id, unnamed, "a name");
  const rows = table.lines.length;
  if (!byId)
    return {
      features,
      id,
      ...gather(
        rows,
        features.map(({ values }) => values),
      ),
    };
  const cells = categorical.includes(id) ? id.cells : labelColumn(table, id);
  return { features, id: { ...id, cells }, ...gather(rows, [cells]) };
}

export function featuresOf({ features }: Candidates, row: number): RowDescription["features"] {
  return Object.fromEntries(features.map(({ name, values }) => [name, values[row]!]));
}

export function describeRow(candidates: Candidates, row: number): RowDescription {
  const { id } = candidates;
  return { row: row + 1, ...(id && { id: id.cells[row] }), features: featuresOf(candidates, row) };
}
