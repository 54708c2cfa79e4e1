import { OptilearnError } from "@optilearn/core";
import { labelColumn } from "../reading/label-column.js";
import { fullNumberColumn, numberColumn } from "../reading/number-column.js";
import { isNumber, tally } from "../reading/number-text.js";
import type { Column, Table } from "../reading/table.js";
import { quoted } from "../text/words.js";

export interface Feature {
  readonly name: string;
  /** One for each data row. */
  readonly values: Float64Array | readonly string[];
}

function isMostlyBlank({ cells }: Column): boolean {
  return cells.filter((cell) => cell === "").length > cells.length / 2;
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
  const { numbers, words } = tally(cells);
  const subject = `${table.source}: column ${quoted(name)}`;
  const [ignore, categorical] = ["ignore", "categorical"].map((key) => table.setting(key, name));

  if (numbers === 0 || words > numbers) {
    const values = labelColumn(table, column);
    if (numbers > 0) {
      table.warn(
        "mixed-column",
        `${subject} mixes words with numbers, such as ${quoted(cells.find(isNumber)!)}, and was ` +
          `read as categories. Confirm that with ${categorical}, or give ${ignore}.`,
      );
    } else if (isMostlyBlank(column) || /^(notes?|remarks?|comments?)$/i.test(name)) {
      table.warn(
        "doubtful-feature",
        `${subject} looks like notes, but is used as a feature. Try ${ignore}.`,
      );
    } else if (values.length >= 10 && new Set(values).size === values.length) {
      table.warn(
        "doubtful-feature",
        `${subject} differs in every row, so it says nothing about rows not yet run. ` +
          `If it names the rows, give ${table.setting("id", name)}; otherwise ${ignore}.`,
      );
    }
    return { name, values };
  }

  const values = fullNumberColumn(table, column, `${categorical} or ${ignore}`);
  if (isRowNumber(name, values)) {
    table.warn(
      "doubtful-feature",
      `${subject} looks like a row number, but is used as a feature. Try ${ignore}.`,
    );
  }
  return { name, values };
}

/** A column that only describes its row, so that nothing in it can be wrong. */
export function readDescription(table: Table, column: Column): Feature {
  const { name, cells } = column;
  if (!cells.every(isNumber)) return { name, values: labelColumn(table, column) };
  try {
    return { name, values: numberColumn(table, column, { expected: "a number" }) };
  } catch (error) {
    if (!(error instanceof OptilearnError)) throw error;
    return { name, values: cells };
  }
}
