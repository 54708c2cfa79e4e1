import { looseName } from "./table.js";

/** How many rows that are not empty may be searched for the header. */
export const headRows = 100;

type Cells = readonly string[];

const filled = (cells: Cells): number => cells.filter((cell) => cell !== "").length;

export function namesAny(cells: Cells, expected: Cells): boolean {
  const wanted = new Set(expected.map(looseName));
  return cells.some((cell) => cell !== "" && wanted.has(looseName(cell)));
}

/**
 * Which of the opening rows is the header. Titles and export details above it are narrower than
 * the table, and a row of group names does not hold the columns that the user asked for.
 */
export function findHeader(head: readonly Cells[], expected: Cells): number {
  const naming = head.filter((cells) => namesAny(cells, expected));
  if (naming.length > 0) {
    return head.indexOf(naming.reduce((a, b) => (filled(b) > filled(a) ? b : a)));
  }
  const widest = Math.max(...head.map(filled));
  return head.findIndex((cells) => filled(cells) > widest / 2);
}
