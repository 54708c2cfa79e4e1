import { OptilearnError } from "@optilearn/core";
import type { Caller } from "../caller.js";
import { quoted } from "../text/words.js";
import { KeyedColumns } from "./keyed-columns.js";
import type { Table } from "./table.js";

const source = "The table";

function cellText(value: unknown): string | undefined {
  if (value === null || value === undefined) return "";
  if (typeof value === "string") return value.trim();
  if (value instanceof Date) return value.toJSON() ?? undefined;
  const isPlain =
    typeof value === "number" || typeof value === "bigint" || typeof value === "boolean";
  return isPlain ? String(value) : undefined;
}

function refusal(problem: string): OptilearnError {
  return new OptilearnError("invalid-option", `${source}${problem}.`);
}

/** Rows in memory, each an object whose keys are the columns. */
export function readRecords(records: readonly unknown[], caller: Caller): Table {
  if (records.length === 0) throw refusal(" has no rows");
  const columns = new KeyedColumns(source, records.length);
  for (const [row, record] of records.entries()) {
    if (Object.prototype.toString.call(record) !== "[object Object]") {
      throw refusal(`, row ${row + 1}: expected an object with a key for each column`);
    }
    for (const [name, value] of Object.entries(record as object)) {
      const text = cellText(value);
      if (text === undefined) {
        const expected = "a number, a string, a boolean, a valid date or null";
        throw refusal(`, row ${row + 1}, column ${quoted(name)}: expected ${expected}`);
      }
      columns.set(row, name, text);
    }
  }
  const lines = records.map((_, row) => row + 1);
  return { ...caller, source, columns: columns.finish(), lines, decimal: "point" };
}
