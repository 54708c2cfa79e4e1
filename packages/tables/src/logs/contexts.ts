import { type Features, limits } from "@optilearn/core";
import { nestsTooDeep } from "../files/json-text.js";
import { labelColumn } from "../reading/label-column.js";
import { fullNumberColumn } from "../reading/number-column.js";
import { isMissing, tally } from "../reading/number-text.js";
import { cellError, type Column, type Table } from "../reading/table.js";
import { quoted } from "../text/words.js";

type Value = number | string | Features | undefined;

function jsonValues(table: Table, column: Column): Value[] {
  return column.cells.map((cell, row) => {
    if (isMissing(cell)) return undefined;
    if (nestsTooDeep(cell)) {
      throw cellError(table, column, row, `at most ${limits.jsonDepth} levels`, "Flatten it.");
    }
    try {
      if (/^[[{]/.test(cell)) return JSON.parse(cell) as Features;
    } catch {
      // Refused below, like any other text.
    }
    throw cellError(table, column, row, "a JSON object or list like the rest of the column");
  });
}

function valuesOf(table: Table, column: Column): ArrayLike<Value> {
  const first = column.cells.find((cell) => !isMissing(cell)) ?? "";
  if (/^(\{\s*["}]|\[\s*[-\d\]])/.test(first)) return jsonValues(table, column);
  const { numbers, words } = tally(column.cells);
  const categorical = table.setting("categorical", column.name);
  if (numbers >= words) return fullNumberColumn(table, column, categorical);
  if (numbers > 0) {
    table.warn(
      "mixed-column",
      `${table.source}: column ${quoted(column.name)} mixes words with numbers, and was read as ` +
        `categories. Confirm that with ${categorical}.`,
    );
  }
  return labelColumn(table, column);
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
