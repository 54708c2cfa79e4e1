import { OptilearnError } from "@optilearn/core";
import type { Caller } from "../caller.js";
import { toUtf8 } from "../files/encoding.js";
import type { Input } from "../files/read-bytes.js";
import { readDelimited } from "./delimited.js";
import type { TableFormat } from "./format.js";
import { isJsonLines, readJsonLines } from "./json-lines.js";
import { readRecords } from "./records.js";
import type { Table } from "./table.js";
import type { TableRequest } from "./table-builder.js";

const zipSignature = "504b0304";
const oldOfficeSignature = "d0cf11e0";

/** A file's bytes, or rows in memory. */
export type TableInput = Input | readonly object[];

/**
 * Reads a table as people save it. The content decides the format, not the name. `expected` names
 * columns that the caller is going to ask for.
 */
export async function readTable(
  input: TableInput,
  format: TableFormat & Pick<TableRequest, "categorical">,
  expected: readonly string[],
  { warn, setting }: Caller,
): Promise<Table> {
  if (!("read" in input)) return readRecords(input, { warn, setting });
  const source = input.name;
  const request = { ...format, source, expected, setting, warn };
  const bytes = await input.read();
  const signature = bytes.toString("hex", 0, 4);
  if (signature === zipSignature) {
    return (await import("./workbook.js")).readWorkbookTable(bytes, request);
  }
  if (signature === oldOfficeSignature) {
    throw new OptilearnError(
      "invalid-file",
      `${source} is an old .xls workbook or has a password. Save it as plain .xlsx or CSV.`,
    );
  }
  const onGuess = (message: string): void =>
    warn("guessed-encoding", `${message} If names look wrong, give ${setting("encoding")}.`);
  const text = await toUtf8(bytes, { ...request, onGuess });
  return isJsonLines(text) ? readJsonLines(text, request) : readDelimited(text, request);
}
