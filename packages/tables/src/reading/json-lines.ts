import { OptilearnError } from "@optilearn/core";
import { checkDepth, locateFault } from "../files/json-text.js";
import { KeyedColumns } from "./keyed-columns.js";
import type { Table } from "./table.js";
import type { TableRequest } from "./table-builder.js";
import { checkShape, longestRow, rowTooLong } from "./table-limits.js";

/** A list of objects counts too, so that it is refused as JSON and not as a strange CSV file. */
export function isJsonLines(bytes: Buffer): boolean {
  return /^\s*((```|#|\/\/).*\r?\n)*(\[\s*)?\{\s*"/.test(bytes.toString("utf8", 0, 1024));
}

function cellText(value: unknown): string {
  if (typeof value === "string") return value.trim();
  if (value === null) return "";
  return typeof value === "number" ? String(value) : JSON.stringify(value);
}

/** The lines that hold something other than a comment, with their numbers. */
function* recordLines(text: string): Generator<[string, number]> {
  const lineEnd = /\r\n?|\n|$/g;
  for (let start = 0, line = 1; start < text.length; start = lineEnd.lastIndex, line++) {
    const content = text.slice(start, lineEnd.exec(text)!.index);
    if (!/^\s*($|```|#|\/\/)/.test(content)) yield [content, line];
  }
}

function objectIn(text: string): object | undefined {
  try {
    return /^\s*\{/.test(text) ? (JSON.parse(text.trim()) as object) : undefined;
  } catch {
    return undefined;
  }
}

/** An object on each line. Keys become columns, and a nested value stays JSON in its cell. */
export async function readJsonLines(bytes: Buffer, request: TableRequest): Promise<Table> {
  const { source, decimal, warn, setting } = request;
  const whole = bytes.toString();
  const lines: number[] = [];
  for (const [text, line] of recordLines(whole)) {
    if (text.length > longestRow) throw rowTooLong(source, line);
    checkShape(source, lines.push(line), 1);
  }
  const columns = new KeyedColumns(source, lines.length);
  let row = 0;
  for (const [text, line] of recordLines(whole)) {
    checkDepth(text, `${source}, line ${line},`);
    const record = objectIn(text);
    if (!record) {
      const fault = /^\s*\{/.test(text)
        ? await locateFault(text, line)
        : `line ${line}: not an object.`;
      const message = `${source}, ${fault} Expected JSON Lines, with one whole object on each line.`;
      throw new OptilearnError("invalid-file", message);
    }
    for (const [name, value] of Object.entries(record)) columns.set(row, name, cellText(value));
    row++;
  }
  return {
    source,
    columns: columns.finish(),
    lines,
    lineName: "line",
    delimiter: ",",
    decimal: decimal ?? "point",
    warn,
    setting,
  };
}
