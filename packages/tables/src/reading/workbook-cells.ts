// The workbook reader gives bare values: 0.12 for 12%, a date for a duration, and nothing for
// #DIV/0! or for a formula that was never calculated, which would pass for "not yet run". Such
// cells become text first.
import { checkShape } from "./table-limits.js";
import type { NumberFormat } from "./workbook-formats.js";

/** Stands for a formula with no stored result, as programs other than spreadsheets write them. */
export const uncalculated = "#UNCALCULATED";

function shownText(
  cell: string,
  tag: string,
  formats: readonly (NumberFormat | undefined)[],
): string | undefined {
  const value = /<(?:\w+:)?v>([^<]+)/.exec(cell)?.[1];
  const type = /\st=["'](\w+)/.exec(tag)?.[1] ?? "n";
  if (type === "e") return value;
  if (type !== "n") return undefined;
  if (value === undefined) return /<(\w+:)?f[\s/>]/.test(cell) ? uncalculated : undefined;
  const style = Number(/\ss=["'](\d+)/.exec(tag)?.[1] ?? 0);
  return formats[style]?.(Number(value));
}

/** A sheet's XML, with text in the cells that the reader would misread. */
export function withShownText(
  sheet: string,
  formats: readonly (NumberFormat | undefined)[],
  source: string,
): string {
  const prefix = /<(\w+:)?sheetData\b/.exec(sheet)?.[1] ?? "";
  const [opening, closing] = [`<${prefix}c `, `</${prefix}c>`];
  let [rows, columns] = [0, 0];
  const pieces = sheet.split(closing).map((piece, i, all) => {
    const start = piece.lastIndexOf(opening);
    if (start < 0 || i === all.length - 1) return piece;
    const cell = piece.slice(start);
    const tag = cell.slice(0, cell.indexOf(">"));
    const [, letters = "", row = ""] = /\sr=["']([A-Z]+)(\d+)/.exec(tag) ?? [];
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((n, c) => 26 * n + c.charCodeAt(0) - 64, 0),
    );
    const text = shownText(cell, tag, formats);
    if (text === undefined) return piece;
    const value = `<${prefix}v>${text}</${prefix}v>`;
    return `${piece.slice(0, start)}${opening}r="${letters}${row}" t="str">${value}`;
  });
  // The reader fills the whole rectangle, however far off one stray cell lies.
  checkShape(source, rows, columns);
  return pieces.join(closing);
}
