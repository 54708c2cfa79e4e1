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
  /** The period of each row, if a column names them. */
  readonly periods?: readonly string[] | undefined;
  /** The columns that neither hold results nor tell candidates apart. One may hold periods. */
  readonly spare: readonly Column[];
}

export interface PeriodRole {
  /** The column that names each row's period, such as its week. Rows are compared within periods. */
  readonly period?: string | undefined;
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

/** A row needs a period once `result` has a value in it. */
function readPeriods(
  table: Table,
  column: Column,
  taken: readonly Column[],
  result: Column,
): readonly string[] {
  if (taken.includes(column)) {
    const message = `${table.setting("period")} cannot name ${quoted(column.name)}, which holds the ids or the results.`;
    throw new OptilearnError("invalid-option", message);
  }
  const undated = column.cells.findIndex(
    (cell, row) => cell === "" && !["", "0"].includes(result.cells[row]!),
  );
  if (undated >= 0) throw cellError(table, column, undated, "the name of a period");
  return labelColumn(table, column);
}

/**
 * Every column but `outcomes`, the id, the period and the ignored ones is a feature, and rows with equal
 * features are one candidate. Where there are no features, or no model will use them, the id
 * says which rows belong together.
 */
export function readCandidates(
  table: Table,
  roles: ColumnRoles & PeriodRole,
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

  const period = roles.period === undefined ? undefined : findColumn(table, roles.period, "period");
  const periods =
    period && readPeriods(table, period, id ? [id, ...outcomes] : outcomes, outcomes.at(-1)!);
  const others = table.columns.filter((column) => ![id, period, ...outcomes].includes(column));
  const features = others
    .filter((column) => !ignored.includes(column))
    .filter(({ cells }) => cells.some((cell) => cell !== ""))
    .map((column): Feature => {
      if (categorical.includes(column)) return { name: column.name, values: column.cells };
      return use === "model" ? readFeature(table, column) : readDescription(table, column);
    });

  const byId = id && (features.length === 0 || use === "describe");
  const unnamed = byId ? id.cells.indexOf("") : -1;
  if (byId && unnamed >= 0) throw cellError(table, id, unnamed, "a name");
  const rows = table.lines.length;
  if (!byId) {
    const keys = features.map(({ values }) => values);
    const spare = others.filter((column) => ignored.includes(column));
    return { features, id, periods, spare, ...gather(rows, keys) };
  }
  const cells = categorical.includes(id) ? id.cells : labelColumn(table, id);
  return { features, id: { ...id, cells }, periods, spare: others, ...gather(rows, [cells]) };
}

export function featuresOf({ features }: Candidates, row: number): RowDescription["features"] {
  return Object.fromEntries(features.map(({ name, values }) => [name, values[row]!]));
}

export function describeRow(candidates: Candidates, row: number): RowDescription {
  const { id } = candidates;
  return { row: row + 1, ...(id && { id: id.cells[row] }), features: featuresOf(candidates, row) };
}
