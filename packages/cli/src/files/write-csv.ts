import { stringify } from "csv-stringify/sync";

/** What a spreadsheet would evaluate, in full-width forms too. A category such as -20 is harmless. */
const formula = /^(?!-\d+(\.\d+)?$)\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** CSV in which text stays text. Numbers are left alone, so that negative ones stay numbers. */
export function toCsv(rows: (string | number | null)[][]): string {
  const text = stringify(rows, {
    cast: { string: (cell) => (formula.test(cell) ? `'${cell}` : cell) },
    // Where a spreadsheet splits on one of these, the rest of a bare cell would start a new one.
    quoted_match: /[;\t\r]/,
  });
  // Without a byte-order mark, Excel reads anything but ASCII in the local code page.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
