import { OptilearnError } from "@optilearn/core";
import { toUtf8 } from "../files/encoding.js";
import { readBytes, sourceName } from "../files/read-bytes.js";
import { asFlag } from "../terminal/setting.js";
import type { Terminal } from "../terminal/terminal.js";
import { readDelimited } from "./delimited.js";
import { isJsonLines, readJsonLines } from "./json-lines.js";
import type { Table, TableFormat } from "./table.js";

const zipSignature = "504b0304";
const oldOfficeSignature = "d0cf11e0";

/**
 * Reads a table as people save it, from a file or, for `-`, standard input. The content decides
 * the format, not the name. `expected` names columns that the caller is going to ask for.
 */
export async function readTable(
  path: string,
  format: TableFormat,
  expected: readonly string[],
  terminal: Terminal,
  setting = asFlag,
): Promise<Table> {
  const source = sourceName(path);
  const request = { ...format, source, expected, setting, warn: terminal.warn };
  const bytes = await readBytes(path, terminal);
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
  const onGuess = (): void =>
    terminal.warn(
      `${source} is not UTF-8; read it as Windows-1252. If names look wrong, give ${setting("encoding")}.`,
    );
  const text = await toUtf8(bytes, { ...request, onGuess });
  return isJsonLines(text) ? readJsonLines(text, request) : readDelimited(text, request);
}
