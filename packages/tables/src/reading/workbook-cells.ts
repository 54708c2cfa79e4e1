// The workbook reader gives bare values: 0.12 for 12%, and nothing for #DIV/0! or for a formula
// that was never calculated, which would pass for "not yet run". Such cells become text first.
import { checkShape } from "./table-limits.js";

/** Stands for a formula with no stored result, as programs other than spreadsheets write them. */
export const uncalculated = "#UNCALCULATED";

/** A spreadsheet shows 15 digits; what lies beyond would keep replicates apart. */
export function shownNumber(value: number): string {
  return String(Number(value.toPrecision(15)));
}

const attributes = (tag: string): Record<string, string | undefined> =>
  Object.fromEntries(Array.from(tag.matchAll(/\s(\w+)=(["'])(.*?)\2/g), (m) => [m[1]!, m[3]]));

/** For each style of cell, whether it shows a hundred times the value. */
export function percentStyles(styles: string): boolean[] {
  const isPercent = new Map([
    ["9", true],
    ["10", true],
  ]);
  for (const [tag] of styles.matchAll(/<(\w+:)?numFmt\s[^<]*/g)) {
    const { numFmtId = "", formatCode = "" } = attributes(tag);
    // A quoted or escaped sign is only a label.
    isPercent.set(numFmtId, formatCode.replace(/&quot;.*?&quot;|".*?"|[\\_*]./g, "").includes("%"));
  }
  const ofCells = styles.split(/<\/?(?:\w+:)?cellXfs\b/)[1] ?? "";
  return Array.from(
    ofCells.matchAll(/<(\w+:)?xf\b[^<]*/g),
    ([tag]) => isPercent.get(attributes(tag).numFmtId ?? "") ?? false,
  );
}

function shownText(cell: string, tag: string, percents: readonly boolean[]): string | undefined {
  const value = /<(?:\w+:)?v>([^<]+)/.exec(cell)?.[1];
  const type = /\st=["'](\w+)/.exec(tag)?.[1] ?? "n";
  if (type === "e") return value;
  if (type !== "n") return undefined;
  if (value === undefined) return /<(\w+:)?f[\s/>]/.test(cell) ? uncalculated : undefined;
  const style = Number(/\ss=["'](\d+)/.exec(tag)?.[1] ?? 0);
  return percents[style] ? `${shownNumber(100 * Number(value))}%` : undefined;
}

/** A sheet's XML, with text in the cells that the reader would misread. */
export function withShownText(sheet: string, percents: readonly boolean[], source: string): string {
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
    const text = shownText(cell, tag, percents);
    if (text === undefined) return piece;
    const value = `<${prefix}v>${text}</${prefix}v>`;
    return `${piece.slice(0, start)}${opening}r="${letters}${row}" t="str">${value}`;
  });
  // The reader fills the whole rectangle, however far off one stray cell lies.
  checkShape(source, rows, columns);
  return pieces.join(closing);
}
