import { limits, OptilearnError } from "@optilearn/core";
import { quoted } from "../text/words.js";
import type { DecimalMark } from "./format.js";
import { isMissing, readNumber } from "./number-text.js";
import { cellError, type Column, place, type Table } from "./table.js";

export interface NumberRules {
  /** Completes "expected …" in a message. */
  readonly expected: string;
  readonly advice?: string;
  /** Counts: "1,234" can then only be a thousand and more. */
  readonly whole?: boolean;
}

/** The decimal mark that the opening rows of all the columns agree on, if they show one. */
function tableMark(table: Table): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const { cells } of table.columns) {
    for (const { point, comma } of cells.slice(0, 1000).map(readNumber)) {
      if (Number.isNaN(point) !== Number.isNaN(comma)) {
        marks.add(Number.isNaN(point) ? "comma" : "point");
      }
    }
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** Remembered, since each of thousands of columns may ask. */
const tableMarks = new WeakMap<Table, DecimalMark | undefined>();

/** Settles a cell such as "1,234" in a column whose other cells do not. */
function settleMark(table: Table, column: Column, index: number, whole = false): DecimalMark {
  const cell = column.cells[index]!;
  const { point, comma } = readNumber(cell);
  const hasComma = cell.includes(",");
  // Decimal commas are what drive files to semicolons; elsewhere a point is a decimal point.
  const pointIsUsual = table.delimiter === "," || table.delimiter === undefined;
  if (!hasComma && pointIsUsual) return "point";
  if (!tableMarks.has(table)) tableMarks.set(table, tableMark(table));
  const shown = tableMarks.get(table);
  if (shown) return shown;
  if (whole) return hasComma ? "point" : "comma";
  if (!hasComma && table.delimiter !== ";") return "point";
  const where = place(table, column, index);
  const [asPoint, asComma] = ["point", "comma"].map((mark) => table.setting("decimal", mark));
  if (pointIsUsual) {
    table.warn(
      "guessed-decimal",
      `${where}: read ${quoted(cell)} as ${point}. For ${comma}, give ${asComma}.`,
    );
    return "point";
  }
  throw new OptilearnError(
    "invalid-file",
    `${where}: ${quoted(cell)} could be ${point} or ${comma}. ` +
      `Give ${asPoint} for the first, or ${asComma} for the second.`,
  );
}

/** A column's numbers, with NaN where a cell is blank or marked as missing. */
export function numberColumn(table: Table, column: Column, rules: NumberRules): Float64Array {
  const { cells } = column;
  const values = {
    point: new Float64Array(cells.length).fill(NaN),
    comma: new Float64Array(cells.length).fill(NaN),
  };
  const firstNeeding: { point?: number; comma?: number; either?: number } = {};
  const units = new Map<string, number>();
  cells.forEach((cell, i) => {
    if (isMissing(cell)) return;
    const { point, comma, unit } = readNumber(cell);
    if (Number.isNaN(point) && Number.isNaN(comma)) {
      const unitsRow = i === 0 ? " If this row holds units, delete it." : "";
      throw cellError(table, column, i, rules.expected, `${rules.advice ?? ""}${unitsRow}`.trim());
    }
    values.point[i] = point;
    values.comma[i] = comma;
    if (Number.isNaN(comma)) firstNeeding.point ??= i;
    else if (Number.isNaN(point)) firstNeeding.comma ??= i;
    else if (point !== comma) firstNeeding.either ??= i;
    if (!units.has(unit)) units.set(unit, i);
  });

  const { point = Infinity, comma = Infinity, either } = firstNeeding;
  const mark =
    table.decimal ??
    (point !== comma ? (point < comma ? "point" : "comma") : undefined) ??
    (either === undefined ? "point" : settleMark(table, column, either, rules.whole));
  const misfit = mark === "point" ? comma : point;
  if (misfit < Infinity) {
    const reason = table.decimal
      ? `${table.setting("decimal")} says`
      : `in row ${Math.min(point, comma) + 1}`;
    throw cellError(table, column, misfit, `a number with a decimal ${mark}, as ${reason}`);
  }
  const huge = values[mark].findIndex((value) => Math.abs(value) > limits.magnitude);
  if (huge >= 0) {
    throw cellError(
      table,
      column,
      huge,
      `a size of at most ${limits.magnitude}`,
      "Use larger units.",
    );
  }
  if (units.size > 1) {
    const [first, second] = [...units.values()] as [number, number];
    table.warn(
      "mixed-units",
      `${place(table, column, second)}: ${quoted(cells[second]!)} and ${quoted(cells[first]!)} ` +
        `in row ${first + 1} have different signs; the numbers are compared as they are written.`,
    );
  }
  return values[mark];
}

/** A column that must have a number in every row. `waysOut` are the settings that waive that. */
export function fullNumberColumn(table: Table, column: Column, waysOut: string): Float64Array {
  const expected = "a number like the rest of the column";
  const advice = `Correct the cell, or give ${waysOut}.`;
  const values = numberColumn(table, column, { expected, advice });
  const blank = values.findIndex(Number.isNaN);
  if (blank >= 0) throw cellError(table, column, blank, expected, advice);
  return values;
}
