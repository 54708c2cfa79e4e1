import { quoted } from "../text/words.js";
import { isMissing, isNumber } from "./number-text.js";
import { type Column, findColumns, type Table } from "./table.js";

const prefixed = "[pnµμumcdhkMG]?(?:m|g|s|[lL]|M|mol|Pa|bar|Hz|N|J|W|Wh|V|A|K|S|Ω|eV|cal|B|Da|U|t)";
const named =
  "[°º] ?[CF]?|C|deg ?[CF]?|(?:wt|vol|mol|at)?\\.? ?[%‰]|\\p{Sc}|USD|EUR|GBP|rpm|pp[mb]|psi|atm|" +
  "[tT]orr|mmHg|dB|cP|Å|H[VB]|HR[BC]|in|ft|lbs?|oz|eq(?:uiv)?\\.?|a\\.u\\.|h|d|" +
  "(?:sec|second|min|minute|hr|hour|day|week|month|year|count|[uU]nit)s?|percent|pcs";
const factor = `(?:${prefixed}|${named})(?:\\^?-?\\d)?`;
const unit = new RegExp(`^(?:(?:1/)?${factor}(?:[/·*. ]${factor}){0,3}|\\(.*\\)|\\[.*\\])$`, "u");

/** A known unit, a product or quotient of some, or anything in brackets. */
function isUnit(cell: string): boolean {
  return cell.length <= 40 && unit.test(cell.normalize("NFKC").replaceAll("−", "-"));
}

/** Whether the cells below the first are all numbers, or not yet filled in. */
function holdsNumbers({ cells }: Column): boolean {
  return cells.every((cell, row) => row === 0 || isMissing(cell) || isNumber(cell));
}

const isDash = (cell: string): boolean => /^[-–—−]+$/.test(cell);

/**
 * Leaves out a row of units under the header. It has no number, and a unit above a column of
 * numbers, or else nothing but dashes. A label above a column of words would make it data.
 */
export function withoutUnitsRow(table: Table, categorical: readonly string[] = []): Table {
  const { source, columns, lines } = table;
  const firstOf = ({ cells }: Column): string => cells[0]!;
  if (lines.length < 2 || columns.map(firstOf).some(isNumber)) return table;
  const filled = columns.filter((column) => !isMissing(firstOf(column)));
  const dashed = columns.filter((column) => isDash(firstOf(column)));
  // A lone dash may be the outcome of a row that has not been run.
  const shown =
    filled.length === 0
      ? dashed.filter(holdsNumbers)[1]
      : filled.find((column) => isUnit(firstOf(column)) && holdsNumbers(column));
  if (!shown) return table;
  const isLabel = (column: Column): boolean =>
    !holdsNumbers(column) &&
    (!isUnit(firstOf(column)) || column.cells.includes(firstOf(column), 1));
  // Among categories, "A" or "M" is more likely a grade than a unit, and a dash means "none".
  const isCategory = (first: string): boolean =>
    /^\p{Lu}$/u.test(first) || (filled.length === 0 && isDash(first));
  const categories = findColumns(table, categorical, "categorical").map(firstOf);
  if (filled.some(isLabel) || categories.some(isCategory)) return table;
  table.warn(
    "units-row",
    `${source}, ${table.lineName} ${lines[0]} holds units, such as ${quoted(firstOf(shown))}, and was left out.`,
  );
  return {
    ...table,
    columns: columns.map(({ name, cells }) => ({ name, cells: cells.slice(1) })),
    lines: lines.slice(1),
  };
}
