import { limits, OptilearnError } from "@optilearn/core";
import { messageOf } from "../files/file-error.js";
import { tooManyRows, type TableRequest } from "./table-builder.js";
import type { Table } from "./table.js";

/** A list of objects counts too, so that it is refused as JSON and not as a strange CSV file. */
export function isJsonLines(bytes: Buffer): boolean {
  return /^\s*((```|#|\/\/).*\r?\n)*(\[\s*)?\{\s*"/.test(bytes.toString("utf8", 0, 1024));
}

function cellText(value: unknown): string {
  if (typeof value === "string") return value.trim();
  if (value === null) return "";
  return typeof value === "number" ? String(value) : JSON.stringify(value);
}

/** An object on each line. Keys become columns, and a nested value stays JSON in its cell. */
export function readJsonLines(bytes: Buffer, { source, decimal, warn }: TableRequest): Table {
  const columns = new Map<string, string[]>();
  const lines: number[] = [];
  for (const [index, text] of bytes
    .toString()
    .split(/\r\n?|\n/)
    .entries()) {
    if (/^\s*($|```|#|\/\/)/.test(text)) continue;
    const row = lines.push(index + 1) - 1;
    if (row >= limits.tableRows) throw tooManyRows(source);
    try {
      const record: unknown = JSON.parse(text.trim());
      if (typeof record !== "object" || record === null || Array.isArray(record)) {
        throw new Error("this is another kind of value");
      }
      for (const [name, value] of Object.entries(record)) {
        let cells = columns.get(name);
        if (!cells) columns.set(name, (cells = []));
        cells[row] = cellText(value);
      }
    } catch (error) {
      const problem = `expected JSON Lines, with one whole object on each line (${messageOf(error)})`;
      throw new OptilearnError("invalid-file", `${source}, line ${index + 1}: ${problem}.`);
    }
    if (columns.size * lines.length > limits.fileBytes / 2) {
      const problem = `${columns.size} different keys are too many for a table`;
      throw new OptilearnError("limit-exceeded", `${source}, line ${index + 1}: ${problem}.`);
    }
  }
  return {
    source,
    columns: Array.from(columns, ([name, cells]) => ({
      name,
      cells: lines.map((_, row) => cells[row] ?? ""),
    })),
    lines,
    delimiter: ",",
    decimal: decimal ?? "point",
    warn,
  };
}
