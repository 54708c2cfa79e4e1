import { limits, OptilearnError } from "@optilearn/core";
import { counted } from "../text/words.js";

/** As many as a spreadsheet has. */
const mostColumns = 16_384;

/** As many as the largest file holds when none is empty. Short rows are filled out in memory. */
const mostCells = limits.fileBytes / 2;

/** In bytes. A parser holds a whole row, at many times its size. */
export const longestRow = 10e6;

function overLimit(source: string, limit: string, wayOut: string): OptilearnError {
  return new OptilearnError("limit-exceeded", `${source} is over the limit of ${limit}. ${wayOut}`);
}

export function checkShape(source: string, rows: number, columns: number): void {
  if (rows > limits.tableRows) {
    const wayOut = "Keep the measured rows and a sample of the others.";
    throw overLimit(source, counted(limits.tableRows, "row"), wayOut);
  }
  if (columns > mostColumns) {
    const wayOut = "Keep only the columns that you need, with one record on each line.";
    throw overLimit(source, counted(mostColumns, "column"), wayOut);
  }
  if (rows * columns > mostCells) {
    const wayOut = "Delete the rows and columns that you do not need, empty ones too.";
    throw overLimit(source, counted(mostCells, "cell"), wayOut);
  }
}

export function rowTooLong(source: string, line: number): OptilearnError {
  const wayOut = "Put one record on each line, and close any quote that opens there.";
  return overLimit(`${source}, line ${line},`, `${longestRow / 1e6} MB for a row`, wayOut);
}
