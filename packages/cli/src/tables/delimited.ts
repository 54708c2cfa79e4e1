import { limits, OptilearnError } from "@optilearn/core";
import { CsvError, parse, type Options } from "csv-parse/sync";
import { headRows, namesAny } from "./header.js";
import { TableBuilder, tooManyRows, type TableRequest } from "./table-builder.js";
import type { Table } from "./table.js";

/** On a tie the earlier wins: commas turn up inside values far more often than tabs do. */
const delimiters = ["\t", ";", ",", "|"];

const dialect: Options = { record_delimiter: "\n", relax_quotes: true, trim: true };

const [lineFeed, carriageReturn, quote] = [10, 13, 34];

/** Makes every line end a line feed, in place, and refuses too many rows before any is stored. */
function unifyLineEnds(bytes: Buffer, source: string): Buffer {
  let length = 0;
  let rows = 0;
  let inQuotes = false;
  for (let i = 0; i < bytes.length; i++) {
    let byte = bytes[i]!;
    if (byte === carriageReturn) {
      if (bytes[i + 1] === lineFeed) continue;
      byte = lineFeed;
    }
    if (byte === quote) inQuotes = !inQuotes;
    else if (byte === lineFeed && !inQuotes && bytes[length - 1] !== lineFeed) rows++;
    bytes[length++] = byte;
  }
  if (rows > limits.tableRows + headRows) throw tooManyRows(source);
  return bytes.subarray(0, length);
}

/** The delimiter that reveals the expected columns, and then the one that gives the evenest rows. */
function detectDelimiter(text: Buffer, expected: readonly string[]): string {
  const opening = text.subarray(0, 2 ** 18);
  const scores = delimiters.map((delimiter) => {
    if (!opening.includes(delimiter)) return 0;
    const rows = parse(opening, {
      ...dialect,
      delimiter,
      to: headRows,
      relax_column_count: true,
      skip_records_with_empty_values: true,
      skip_records_with_error: true,
    });
    const split = rows.filter((cells) => cells.length > 1);
    const tally = new Map<number, number>();
    for (const { length } of split) tally.set(length, (tally.get(length) ?? 0) + 1);
    const evenness = Math.max(0, ...tally.values()) / (rows.length || 1);
    return evenness + (split.some((cells) => namesAny(cells, expected)) ? 1 : 0);
  });
  const top = Math.max(...scores);
  return top > 0 ? delimiters[scores.indexOf(top)]! : ",";
}

/** Reads CSV and its kin from UTF-8 bytes, which it overwrites. */
export function readDelimited(bytes: Buffer, request: TableRequest): Table {
  const text = unifyLineEnds(bytes, request.source);
  // Excel's own way to name the delimiter.
  const declared = /^"?sep=(.)"?\n/i.exec(text.toString("utf8", 0, 16))?.[1];
  const delimiter = request.delimiter ?? declared ?? detectDelimiter(text, request.expected);
  const builder = new TableBuilder(request, delimiter);
  let nextLine = 1;
  try {
    parse(text, {
      ...dialect,
      delimiter,
      relax_column_count: true,
      on_record(record, { lines }) {
        const isDeclaration = nextLine === 1 && declared !== undefined;
        const isCodeFence = record.length === 1 && /^```\w*\s*$/.test(record[0]!);
        if (!isDeclaration && !isCodeFence) builder.add(record, nextLine);
        nextLine = lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === "CSV_QUOTE_NOT_CLOSED"
        ? 'a quote opens and is never closed. Write a quote inside a value as "".'
        : error.message;
    throw new OptilearnError("invalid-file", `${request.source}, line ${nextLine}: ${cause}`);
  }
  return builder.finish();
}
