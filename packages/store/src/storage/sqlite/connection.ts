import { DatabaseSync, type DatabaseSyncInstance } from "@photostructure/sqlite";

export type Value = string | number;

/**
 * One connection to a file. It never waits for a lock inside the driver, which is synchronous.
 *
 * The driver cannot finalise a prepared statement, and a statement keeps the file open until it is
 * collected. So all SQL runs as a script, and values pass in and out through two SQL functions.
 */
export class Connection {
  readonly #database: DatabaseSyncInstance;
  #values: readonly Value[] = [];
  #rows: unknown[] = [];

  /** `target` is an absolute path or a `file:` URI. */
  constructor(target: string, readOnly = false) {
    this.#database = new DatabaseSync(target, { timeout: 0, readOnly });
    const argument = (place: number): Value => this.#values[place]!;
    const result = (...row: unknown[]): number => this.#rows.push(row);
    this.#database.function("argument", { deterministic: true, directOnly: true }, argument);
    this.#database.function("result", { varargs: true, directOnly: true }, result);
  }

  /** Each `?` takes the next value. Gives a row for each call of `result(…)`, in no set order. */
  run<Row>(sql: string, ...values: Value[]): Row[] {
    let place = 0;
    this.#values = values;
    try {
      this.#database.exec(values.length ? sql.replace(/\?/g, () => `argument(${place++})`) : sql);
      return this.#rows as Row[];
    } finally {
      this.#values = [];
      this.#rows = [];
    }
  }

  rollBack(): void {
    try {
      this.#database.exec("ROLLBACK");
    } catch {
      // SQLite has rolled back already, as it does when the disk is full.
    }
  }

  close(): void {
    this.#database.close();
  }
}
