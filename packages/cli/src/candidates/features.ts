import { labelColumn } from "../tables/label-column.js";
import { numberColumn } from "../tables/number-column.js";
import { isMissing, isNumber } from "../tables/number-text.js";
import { cellError, type Column, type Table } from "../tables/table.js";
import { quoted, shellWord } from "../terminal/text.js";

export interface Feature {
  readonly name: string;
  /** One for each data row. */
  readonly values: Float64Array | readonly string[];
}

function tally({ cells }: Column): { numbers: number; words: number } {
  const known = new Map<string, boolean>();
  let [numbers, words] = [0, 0];
  for (const cell of cells) {
    if (isMissing(cell)) continue;
    const numeric = known.get(cell) ?? isNumber(cell);
    if (known.size < 1024) known.set(cell, numeric);
    if (numeric) numbers++;
    else words++;
  }
  return { numbers, words };
}

function isRowNumber(name: string, values: Float64Array): boolean {
  const named = /^(#|id|idx|index|entry|no\.?|row|run|unnamed: 0|column 1)$|[ _]id$/i.test(name);
  if (named) return values.every(Number.isInteger) && new Set(values).size === values.length;
  const first = values[0]!;
  return (
    values.length >= 5 && (first === 0 || first === 1) && values.every((v, i) => v === first + i)
  );
}

/** A column that a model will learn from: numbers if most of it is, and otherwise categories. */
export function readFeature(table: Table, column: Column): Feature {
  const { name, cells } = column;
  const { numbers, words } = tally(column);
  const subject = `${table.source}: column ${quoted(name)}`;
  const [ignore, categorical] = ["--ignore", "--categorical"].map((f) => `${f} ${shellWord(name)}`);

  if (numbers === 0 || words > numbers) {
    const values = labelColumn(table, column);
    if (numbers > 0) {
      table.warn(
        `${subject} mixes words with numbers, such as ${quoted(cells.find(isNumber)!)}, and was ` +
          `read as categories. Confirm that with ${categorical}, or give ${ignore}.`,
      );
    } else if (words < cells.length / 2 || /^(notes?|remarks?|comments?)$/i.test(name)) {
      table.warn(`${subject} looks like notes, but is used as a feature. Try ${ignore}.`);
    } else if (values.length >= 10 && new Set(values).size === values.length) {
      table.warn(
        `${subject} differs in every row, so it says nothing about rows not yet run. ` +
          `If it names the rows, give --id ${shellWord(name)}; otherwise ${ignore}.`,
      );
    }
    return { name, values };
  }

  const expected = "a number like the rest of the column";
  const advice = `Correct the cell, or give ${categorical} or ${ignore}.`;
  const values = numberColumn(table, column, { expected, advice });
  const blank = values.findIndex(Number.isNaN);
  if (blank >= 0) throw cellError(table, column, blank, expected, advice);
  if (isRowNumber(name, values)) {
    table.warn(`${subject} looks like a row number, but is used as a feature. Try ${ignore}.`);
  }
  return { name, values };
}

/** A column that only describes its row, so that nothing in it can be wrong. */
export function readDescription({ name, cells }: Column): Feature {
  const values = Float64Array.from(cells, Number);
  const isNumeric = values.every((value, i) => Number.isFinite(value) && cells[i] !== "");
  return { name, values: isNumeric ? values : cells };
}
