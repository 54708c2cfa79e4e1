import { quoted } from "../text/words.js";
import { narrowed } from "./full-width.js";
import type { Column, Table } from "./table.js";

const ordinaryWords = /^(?:(?:\p{Lu}?\p{Ll}+|\p{Lu}+|\d+)(?:[ _/-]|$))+$/u;

/**
 * Whether letter case is only a matter of style, as in "water" and "Water". It is not in "CO" and
 * "Co", or in the SMILES "CCN" and "ccn": these are short, or made of the letters of common atoms.
 */
function isOrdinaryWord(label: string): boolean {
  const isLong = /\p{L}{3}/u.test(label) || /^no$/i.test(label);
  const isAtoms = label.length > 2 && /^[bcfhinops\d\W]+$/i.test(label) && !/[^ -~]/.test(label);
  return isLong && !isAtoms && ordinaryWords.test(label);
}

/** A column's categories. Spellings of one word become its commonest; formulas stay apart. */
export function labelColumn(table: Table, column: Column): readonly string[] {
  const counts = new Map<string, number>();
  for (const cell of column.cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const tidy = (label: string): string => narrowed(label).normalize().replace(/\s+/g, " ");
  const spellings = new Map<string, string[]>();
  for (const label of counts.keys()) {
    const key = tidy(label).toLowerCase().replace(/\.$/, "");
    if (!spellings.get(key)?.push(label)) spellings.set(key, [label]);
  }

  const replacements = new Map<string, string>();
  let merged: string[] | undefined;
  let keptApart: string[] | undefined;
  for (const labels of spellings.values()) {
    if (labels.length === 1) continue;
    const cases = [...new Set(labels.map(tidy))];
    const isOneWord = cases.every(isOrdinaryWord);
    const commonest = labels.reduce((a, b) => (counts.get(b)! > counts.get(a)! ? b : a));
    for (const label of labels) replacements.set(label, tidy(isOneWord ? commonest : label));
    if (cases.length > 1 && isOneWord) merged ??= cases;
    else if (cases.length > 1) keptApart ??= cases;
  }

  const differing = (labels: string[]): string =>
    `${table.source}, column ${quoted(column.name)}: labels that differ only in letter case or a full stop, ` +
    `such as ${labels.slice(0, 3).map(quoted).join(" and ")},`;
  if (merged) {
    const exactly = table.setting("categorical", column.name);
    table.warn(
      "similar-labels",
      `${differing(merged)} were merged. To keep them apart, give ${exactly}.`,
    );
  }
  if (keptApart) {
    table.warn(
      "similar-labels",
      `${differing(keptApart)} were kept apart. If they are one, spell them alike.`,
    );
  }
  if (replacements.size === 0) return column.cells;
  return column.cells.map((cell) => replacements.get(cell) ?? cell);
}
