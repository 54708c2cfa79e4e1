import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { OptilearnError } from "@optilearn/core";
import Database from "libsql";
import { diskFull, keyTaken, notAStore, stillLocked, unavailable } from "../failures.js";
import { labelOf } from "../location.js";

// SQLite's primary result codes.
const BUSY = 5;
const READ_ONLY = 8;
const IO_ERROR = 10;
const CORRUPT = 11;
const FULL = 13;
const CANNOT_OPEN = 14;
const PROTOCOL = 15;
const CONSTRAINT = 19;
const NOT_A_DATABASE = 26;

/** One connection to a file. It never waits for a lock inside the driver, which is synchronous. */
export class Connection {
  readonly label: string;
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();

  constructor(
    file: string,
    private readonly patience: number,
  ) {
    this.label = labelOf(file);
    try {
      this.#database = new Database(resolve(file), { timeout: 0 });
    } catch (error) {
      throw this.#explain(error, CANNOT_OPEN);
    }
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepared(sql).raw().all(values) as Row[];
  }

  run(sql: string, ...values: unknown[]): void {
    this.#prepared(sql).run(values);
  }

  script(sql: string): void {
    this.#database.exec(sql);
  }

  rollBack(): void {
    try {
      this.#database.exec("ROLLBACK");
    } catch {
      // SQLite has rolled back already, as it does when the disk is full.
    }
  }

  /** Runs an action once, and explains its failure. */
  now<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw this.#explain(error);
    }
  }

  /** Repeats an action while the file is locked. Who has waited longer tries more often. */
  async whenFree<Result>(action: () => Result): Promise<Result> {
    const start = performance.now();
    for (;;) {
      try {
        return action();
      } catch (error) {
        const waited = performance.now() - start;
        if (![BUSY, PROTOCOL].includes(codeOf(error))) throw this.#explain(error);
        if (waited > this.patience) throw stillLocked(this.label);
        await sleep(1 + Math.random() * (waited < 100 ? 8 : 2));
      }
    }
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
  }

  #prepared(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #explain(error: unknown, code = codeOf(error)): OptilearnError {
    if (error instanceof OptilearnError) return error;
    // A statement that failed is not reset by the driver.
    this.#statements.clear();
    const { label } = this;
    const reason = error instanceof Error ? error.message : String(error);
    switch (code) {
      case FULL:
        return diskFull(label);
      case CONSTRAINT:
        return keyTaken(label);
      case NOT_A_DATABASE:
        return notAStore(label, "it is not a SQLite database");
      case CORRUPT:
        return new OptilearnError("invalid-store", `The store ${label} is damaged: ${reason}.`);
      case READ_ONLY:
      case CANNOT_OPEN:
        return unavailable(
          label,
          "cannot be opened for writing. Check that its folder exists, and that neither is read-only.",
        );
      case IO_ERROR:
        return unavailable(label, `met a ${reason}. Check whether its disk is full or failing.`);
      default:
        return unavailable(label, `failed: ${reason}.`);
    }
  }
}

function codeOf(error: unknown): number {
  return ((error as { rawCode?: number }).rawCode ?? 0) & 0xff;
}
