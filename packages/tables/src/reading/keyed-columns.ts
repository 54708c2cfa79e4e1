import type { Column } from "./table.js";
import { checkShape } from "./table-limits.js";

/** Stores records by column. Each key is a column, and is empty in the rows that lack it. */
export class KeyedColumns {
  readonly #cells = new Map<string, string[]>();

  constructor(
    private readonly source: string,
    private readonly rows: number,
  ) {}

  set(row: number, name: string, text: string): void {
    let cells = this.#cells.get(name);
    if (!cells) {
      checkShape(this.source, this.rows, this.#cells.size + 1);
      this.#cells.set(name, (cells = []));
    }
    cells[row] = text;
  }

  finish(): Column[] {
    return Array.from(this.#cells, ([name, cells]) => ({
      name,
      cells: Array.from({ length: this.rows }, (_, row) => cells[row] ?? ""),
    }));
  }
}
