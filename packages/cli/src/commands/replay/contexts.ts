import type { Features } from "@optilearn/core";
import { numberColumn } from "../../tables/number-column.js";
import { isMissing, isNumber } from "../../tables/number-text.js";
import { cellError, type Column, type Table } from "../../tables/table.js";
import { shellWord } from "../../terminal/text.js";

type Value = number | string | Features | undefined;

function jsonValues(table: Table, column: Column): Value[] {
  return column.cells.map((cell, row) => {
    if (isMissing(cell)) return undefined;
    try {
      if (/^[[{]/.test(cell)) return JSON.parse(cell) as Features;
    } catch {
      // Refused below, like any other text.
    }
    throw cellError(table, column, row, "a JSON object or list like the rest of the column");
  });
}

function valuesOf(table: Table, column: Column): ArrayLike<Value> {
  const opening = column.cells.filter((cell) => !isMissing(cell)).slice(0, 1000);
  if (/^(\{\s*["}]|\[\s*[-\d\]])/.test(opening[0] ?? "")) return jsonValues(table, column);
  if (2 * opening.filter(isNumber).length < opening.length) return column.cells;
  const expected = "a number like the rest of the column";
  const advice = `Correct the cell, or give --categorical ${shellWord(column.name)}.`;
  const values = numberColumn(table, column, { expected, advice });
  const blank = values.findIndex(Number.isNaN);
  if (blank >= 0) throw cellError(table, column, blank, expected, advice);
  return values;
}

/** A row's context. A lone column of JSON is taken as it is; among others, it is spread out. */
export function readContexts(
  table: Table,
  columns: readonly Column[],
  categorical: readonly Column[],
): (row: number) => Features | undefined {
  const used = columns.filter(({ cells }) => !cells.every(isMissing));
  if (used.length === 0) return () => undefined;
  const values = used.map((c) => (categorical.includes(c) ? c.cells : valuesOf(table, c)));
  return (row) => {
    const first = values[0]![row];
    if (used.length === 1 && (typeof first === "object" || first === undefined)) return first;
    const entries = used.flatMap(({ name }, k): [string, number | string][] => {
      const value = values[k]![row] ?? {};
      if (typeof value !== "object") return [[name, value]];
      return Object.entries<number | string>(value).map(([key, part]) => [`${name}.${key}`, part]);
    });
    return Object.fromEntries(entries);
  };
}
