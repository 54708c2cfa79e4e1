import { type Stats, statSync } from "node:fs";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { BackEnd, EventRow, Queries, Transaction } from "../back-end.js";
import { notAStore, unavailable } from "../failures.js";
import { labelOf } from "../location.js";
import { type BackEndOptions, noStore, PATIENCE } from "../migrations.js";
import { Connection } from "./connection.js";
import { migrate, SQLITE_MIGRATIONS } from "./schema.js";

// SQLite keeps no queue for its lock, so a busy writer would take it back before any other woke.
// After a turn of so many milliseconds, a writer pauses for long enough that the others try.
const TURN = 50;
const PAUSE = 3;

const SMALLEST_DATABASE = 512;

export async function openSqlite(
  file: string,
  { create, migrations = SQLITE_MIGRATIONS, patience = PATIENCE }: BackEndOptions,
): Promise<BackEnd> {
  checkFile(file, create);
  const writer = new Connection(file, patience);
  let reader: Connection;
  try {
    await migrate(writer, migrations, create);
    // A connection of its own sees nothing of a transaction that is under way on the other.
    reader = new Connection(file, patience);
  } catch (error) {
    writer.close();
    throw error;
  }
  let turnBegan = 0;
  let released = 0;
  const release = (): void => void (released = performance.now());
  return {
    label: writer.label,
    committed: queriesOn(reader),
    lockOf: () => "file",
    async begin(study) {
      const now = performance.now();
      const hasPaused = now - released >= PAUSE;
      const mustPause = !hasPaused && now - turnBegan > TURN;
      // Without a turn of the event loop, a run of writes would hold up all timers and requests.
      await (mustPause ? sleep(PAUSE) : nextTurn());
      await writer.whenFree(() => writer.script("BEGIN IMMEDIATE"));
      if (hasPaused || mustPause) turnBegan = performance.now();
      try {
        return writer.now(() => transactionOn(writer, study, release));
      } catch (error) {
        writer.rollBack();
        throw error;
      }
    },
    close() {
      reader.close();
      try {
        // The driver closes the file only once its statements are collected. Until then, this is
        // what makes the main file complete without the write-ahead log.
        writer.script("PRAGMA wal_checkpoint(TRUNCATE)");
      } catch {
        // The write-ahead log stays, and loses nothing.
      }
      writer.close();
    },
  };
}

/** Must not open the file: closing any descriptor of it drops the locks of the whole process. */
function checkFile(file: string, create: boolean): void {
  const label = labelOf(file);
  let stats: Stats | undefined;
  try {
    stats = statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    throw unavailable(label, `cannot be opened: ${(error as Error).message}.`);
  }
  if (!stats) {
    if (!create) throw noStore(label);
  } else if (!stats.isFile()) {
    throw notAStore(label, "it is not a file");
  } else if (stats.size > 0 && stats.size < SMALLEST_DATABASE) {
    // SQLite would take a file of one byte for an empty one, and overwrite it.
    throw notAStore(label, "it is not a SQLite database");
  }
}

function queriesOn(connection: Connection): Queries {
  const rows = <Row>(sql: string, ...values: unknown[]): Promise<Row[]> =>
    connection.whenFree(() => connection.rows<Row>(sql, ...values));
  return {
    between: (study, after, last) =>
      rows<EventRow>(
        `SELECT position, key, body FROM events
         WHERE study = ? AND position > ? AND position <= ? ORDER BY position`,
        study,
        after,
        last,
      ),
    find: (study, keys) =>
      rows<EventRow>(
        `SELECT position, events.key, body
         FROM json_each(?) AS wanted CROSS JOIN events INDEXED BY events_by_key
         WHERE study = ? AND events.key = wanted.value`,
        JSON.stringify(keys),
        study,
      ),
    async snapshot(study) {
      const sql = "SELECT position, body FROM snapshots WHERE study = ?";
      const [row] = await rows<[number, string]>(sql, study);
      return row && { position: row[0], body: row[1] };
    },
  };
}

function transactionOn(connection: Connection, study: string, release: () => void): Transaction {
  const run = (sql: string, ...values: unknown[]): void =>
    connection.now(() => connection.run(sql, ...values));
  const [last] = connection.rows<[number]>(
    "SELECT position FROM events WHERE study = ? ORDER BY position DESC LIMIT 1",
    study,
  );
  return {
    ...queriesOn(connection),
    head: last?.[0] ?? 0,
    insert: (study, after, events) =>
      run(
        `INSERT INTO events (study, position, key, body)
         SELECT ?, ? + 1 + key, value ->> 0, value ->> 1 FROM json_each(?)`,
        study,
        after,
        JSON.stringify(events.map(({ key, body }) => [key ?? null, body])),
      ),
    saveSnapshot: (study, { position, body }) =>
      run(
        `INSERT INTO snapshots (study, position, body) VALUES (?, ?, ?)
         ON CONFLICT (study) DO UPDATE SET position = excluded.position, body = excluded.body
         WHERE excluded.position >= snapshots.position`,
        study,
        position,
        body,
      ),
    commit() {
      connection.now(() => connection.script("COMMIT"));
      release();
    },
    rollBack() {
      connection.rollBack();
      release();
    },
  };
}
