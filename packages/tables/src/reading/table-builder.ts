import { OptilearnError } from "@optilearn/core";
import type { Caller } from "../caller.js";
import { counted, quoted } from "../text/words.js";
import type { TableFormat } from "./format.js";
import { findHeader, headRows } from "./header.js";
import { withoutSummaryRow } from "./summary-row.js";
import type { Column, Table } from "./table.js";
import { checkShape } from "./table-limits.js";
import { withoutUnitsRow } from "./units-row.js";

export interface TableRequest extends TableFormat, Caller {
  readonly source: string;
  /** Names of columns that the caller will ask for; they help to find the header. */
  readonly expected: readonly string[];
  readonly categorical?: readonly string[] | undefined;
}

/** A column keeps one copy of each of its first so many values, as most repeat a few levels. */
const sharedValues = 1024;

/** Takes the records of any file format one at a time, and stores them by column. */
export class TableBuilder {
  private readonly head: { cells: string[]; line: number }[] = [];
  private readonly lines: number[] = [];
  private columns?: { name: string; cells: string[]; values: Map<string, string> }[];

  constructor(
    private readonly request: TableRequest,
    private readonly delimiter?: string,
    /** Known beforehand, so that too large a table is refused before it is stored. */
    private readonly leastRows = 0,
  ) {}

  add(record: readonly string[], line: number): void {
    if (line < (this.request.headerLine ?? 0)) return;
    checkShape(this.request.source, 0, record.length);
    const cells = record.map((cell) => cell.trim());
    if (cells.every((cell) => cell === "")) return;
    if (this.columns) this.store(cells, line);
    else if (this.head.push({ cells, line }) === headRows) this.settleHeader();
  }

  finish(): Table {
    const { source, decimal, warn, setting, headerLine } = this.request;
    if (this.head.length === 0) {
      const from =
        headerLine === undefined ? "" : ` from ${setting("headerLine")} ${headerLine} on`;
      throw new OptilearnError("invalid-file", `${source} is empty${from}; expected a table.`);
    }
    if (!this.columns) this.settleHeader();
    if (this.lines.length === 0) {
      throw new OptilearnError("invalid-file", `${source} has a header but no data rows.`);
    }
    const columns = new Map<string, Column>();
    for (const [i, { name: written, cells }] of this.columns!.entries()) {
      if (written === "" && cells.every((cell) => cell === "")) continue;
      const name = written.replace(/\s+/g, " ").normalize() || `column ${i + 1}`;
      if (columns.has(name)) {
        const message = `${source} has two columns named ${quoted(name)}. Rename one.`;
        throw new OptilearnError("invalid-file", message);
      }
      columns.set(name, { name, cells });
    }
    const { lines, delimiter } = this;
    const table: Table = {
      source,
      columns: [...columns.values()],
      lines,
      lineName: delimiter === undefined ? "sheet row" : "line",
      delimiter,
      decimal,
      warn,
      setting,
    };
    return withoutSummaryRow(withoutUnitsRow(table, this.request.categorical));
  }

  private settleHeader(): void {
    const { source, expected, headerLine, warn, setting } = this.request;
    const rows = this.head.map(({ cells }) => cells);
    const at = headerLine === undefined ? findHeader(rows, expected) : 0;
    const header = this.head[at]!;
    if (at > 0) {
      warn(
        "guessed-header",
        `${source}: took line ${header.line} as the header and skipped what is above it. ` +
          `If that is wrong, give ${setting("headerLine")}.`,
      );
    }
    checkShape(source, this.leastRows, header.cells.length);
    this.columns = header.cells.map((name) => ({ name, cells: [], values: new Map() }));
    for (const { cells, line } of this.head.slice(at + 1)) this.store(cells, line);
  }

  private store(cells: readonly string[], line: number): void {
    const columns = this.columns!;
    const row = this.lines.push(line);
    const { source, setting } = this.request;
    checkShape(source, row, columns.length);
    if (cells.length > columns.length && cells.slice(columns.length).some((cell) => cell !== "")) {
      throw new OptilearnError(
        "invalid-file",
        `${source}, row ${row} (line ${line}): expected ` +
          `${counted(columns.length, "cell")} as in the header, found ${cells.length}. Put ` +
          `quotes round values that hold ${JSON.stringify(this.delimiter)}, or give ` +
          `${setting("delimiter")} or ${setting("headerLine")}.`,
      );
    }
    columns.forEach((column, i) => {
      const cell = cells[i] ?? "";
      const shared = column.values.get(cell);
      if (shared === undefined && column.values.size < sharedValues) column.values.set(cell, cell);
      column.cells.push(shared ?? cell);
    });
  }
}
