import { didYouMean, OptilearnError } from "@optilearn/core";
import type { Caller } from "../caller.js";
import { quoted } from "../text/words.js";
import type { DecimalMark } from "./format.js";

export interface Column {
  readonly name: string;
  /** Trimmed text, one for each data row. */
  readonly cells: readonly string[];
}

export interface Table extends Caller {
  readonly source: string;
  readonly columns: readonly Column[];
  /** For each data row, its line in the file or its row in the sheet. */
  readonly lines: readonly number[];
  /** Absent for rows in memory, which have no place but their number. */
  readonly lineName?: "line" | "sheet row";
  /** Absent unless the table was text. */
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
}

/** What is left of a name without its letter case and the marks between its words. */
export function looseName(name: string): string {
  const folded = name.normalize("NFKC").toLowerCase();
  return folded.replace(/[\s_-]+/g, "");
}

export function matchingColumns(table: Table, name: string): Column[] {
  const exact = table.columns.filter((column) => column.name === name.trim());
  if (exact.length > 0) return exact;
  return table.columns.filter((column) => looseName(column.name) === looseName(name));
}

/** The column that the value of the setting `role` names. */
export function findColumn(table: Table, name: string, role: string): Column {
  const matches = matchingColumns(table, name);
  if (matches.length === 1) return matches[0]!;
  const names = (matches.length > 0 ? matches : table.columns).map((column) => column.name);
  const listed = names.slice(0, 20).map(quoted).join(", ") + (names.length > 20 ? ", ..." : "");
  const problem =
    matches.length > 0
      ? `${quoted(name)} could mean any of ${listed}. Write it exactly.`
      : `there is no column ${quoted(name)}.${didYouMean(name, names)} The columns are ${listed}.`;
  throw new OptilearnError("invalid-option", `${table.source}, ${table.setting(role)}: ${problem}`);
}

/** The columns in comma-separated lists. A name that itself holds a comma is tried whole first. */
export function findColumns(table: Table, lists: readonly string[], role: string): Column[] {
  return lists
    .flatMap((list) => (matchingColumns(table, list).length > 0 ? [list] : list.split(",")))
    .filter((name) => name.trim() !== "")
    .map((name) => findColumn(table, name, role));
}

/** Where a cell is; `index` counts from 0. */
export function place(table: Table, column: Column, index: number): string {
  const line = table.lineName ? ` (${table.lineName} ${table.lines[index]})` : "";
  return `${table.source}, row ${index + 1}${line}, column ${quoted(column.name)}`;
}

export function cellError(
  table: Table,
  column: Column,
  index: number,
  expected: string,
  advice = "",
): OptilearnError {
  const cell = column.cells[index]!;
  const found = cell === "" ? "an empty cell" : quoted(cell);
  return new OptilearnError(
    "invalid-file",
    `${place(table, column, index)}: expected ${expected}, found ${found}. ${advice}`.trimEnd(),
  );
}
