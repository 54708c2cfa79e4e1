import { OptilearnError } from "@optilearn/core";
import { CsvError, type Options, parse } from "csv-parse/sync";
import { headRows, namesAny } from "./header.js";
import type { Table } from "./table.js";
import { TableBuilder, type TableRequest } from "./table-builder.js";
import { checkShape, longestRow, rowTooLong } from "./table-limits.js";

/** On a tie the earlier wins: commas turn up inside values far more often than tabs do. */
const delimiters = ["\t", ";", ",", "|"];

const dialect: Options = {
  record_delimiter: "\n",
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  trim: true,
};

const [lineFeed, carriageReturn, quote] = [10, 13, 34];

/** Makes every line end a line feed, in place, and counts the rows before any is stored. */
function unifyLineEnds(bytes: Buffer, source: string): { text: Buffer; rows: number } {
  let [length, rows, line, lineStart] = [0, 0, 1, 0];
  let inQuotes = false;
  for (let i = 0; i < bytes.length; i++) {
    let byte = bytes[i]!;
    if (byte === carriageReturn) {
      if (bytes[i + 1] === lineFeed) continue;
      byte = lineFeed;
    }
    if (byte === quote) inQuotes = !inQuotes;
    else if (byte === lineFeed) {
      if (!inQuotes && length > lineStart) rows++;
      line++;
      lineStart = length + 1;
    }
    if (length - lineStart > longestRow) throw rowTooLong(source, line);
    bytes[length++] = byte;
  }
  return { text: bytes.subarray(0, length), rows };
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

function parseFault(error: CsvError, source: string, line: number): OptilearnError {
  if (error.code === "CSV_MAX_RECORD_SIZE") return rowTooLong(source, line);
  const cause =
    error.code === "CSV_QUOTE_NOT_CLOSED"
      ? 'a quote opens and is never closed. Write a quote inside a value as "".'
      : error.message;
  return new OptilearnError("invalid-file", `${source}, line ${line}: ${cause}`);
}

/** Gives each record with the line on which it starts. */
function forEachRecord(
  text: Buffer,
  { source, delimiter }: { source: string; delimiter: string },
  visit: (record: string[], line: number) => void,
): void {
  let [bytesRead, linesRead] = [0, 0];
  // The parser is several times slower on rows that are not as wide as its first, which may be a
  // title. So it starts afresh below the head.
  for (const to of [headRows, undefined]) {
    const [bytesAbove, linesAbove] = [bytesRead, linesRead];
    let emptyLines = 0;
    const nextLine = (emptySoFar: number): number => linesRead + 1 + emptySoFar - emptyLines;
    try {
      parse(text.subarray(bytesAbove), {
        ...dialect,
        delimiter,
        to,
        max_record_size: longestRow,
        on_record(record, { bytes, lines, empty_lines }) {
          visit(record, nextLine(empty_lines));
          bytesRead = bytesAbove + bytes;
          linesRead = linesAbove + lines;
          emptyLines = empty_lines;
          return null;
        },
      });
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      throw parseFault(error, source, nextLine(error.empty_lines as number));
    }
  }
}

/** Reads CSV and its kin from UTF-8 bytes, which it overwrites. */
export function readDelimited(bytes: Buffer, request: TableRequest): Table {
  const { source } = request;
  const { text, rows } = unifyLineEnds(bytes, source);
  const leastRows = rows - headRows - (request.headerLine ?? 0);
  checkShape(source, leastRows, 1);
  // Excel's own way to name the delimiter.
  const declared = /^"?sep=(.)"?\n/i.exec(text.toString("utf8", 0, 16))?.[1];
  const delimiter = request.delimiter ?? declared ?? detectDelimiter(text, request.expected);
  const builder = new TableBuilder(request, delimiter, leastRows);
  forEachRecord(text, { source, delimiter }, (record, line) => {
    const isDeclaration = line === 1 && declared !== undefined;
    const isCodeFence = record.length === 1 && /^```\w*\s*$/.test(record[0]!);
    if (!isDeclaration && !isCodeFence) builder.add(record, line);
  });
  return builder.finish();
}
