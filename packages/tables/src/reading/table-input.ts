import { OptilearnError } from "@optilearn/core";
import { fileInput } from "../files/read-bytes.js";
import { formatShape } from "../option-fields.js";
import type { TableSource } from "../options.js";
import type { TableFormat } from "./format.js";
import type { TableInput } from "./read-table.js";

/** What a program gave as its table. A format that the table cannot have is refused. */
export function tableInput(table: TableSource, format: TableFormat): TableInput {
  if (typeof table === "string") {
    if (format.delimiter === undefined || /^[^"\r\n]$/.test(format.delimiter))
      return fileInput(table);
    const expected = "one character, other than a quote or a line end";
    throw new OptilearnError(
      "invalid-option",
      `options.delimiter is ${JSON.stringify(format.delimiter)}; expected ${expected}.`,
      { details: { path: "options.delimiter", value: format.delimiter, expected } },
    );
  }
  if (!Array.isArray(table)) {
    throw new OptilearnError(
      "invalid-option",
      "The table must be a file's path or a list of rows.",
    );
  }
  const stray = (Object.keys(formatShape) as (keyof TableFormat)[]).find(
    (key) => format[key] !== undefined,
  );
  if (stray === undefined) return table as readonly object[];
  const message = `options.${stray} describes a file, but the table is a list of rows. Leave it out.`;
  throw new OptilearnError("invalid-option", message, { details: { path: `options.${stray}` } });
}
