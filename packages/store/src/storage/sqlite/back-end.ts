import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { BackEnd, Transaction } from "../back-end.js";
import { labelOf } from "../location.js";
import { type BackEndOptions, PATIENCE } from "../migrations.js";
import { Connection, type Value } from "./connection.js";
import { once, whenFree } from "./failures.js";
import { checkFile, isWritable, sameFileCheck, unlockSideFiles } from "./files.js";
import { queriesOn } from "./queries.js";
import { openReadOnly } from "./read-only.js";
import { journalMode, migrate, SQLITE_MIGRATIONS } from "./schema.js";

// SQLite keeps no queue for its lock, so a busy writer would take it back before any other woke.
// After a turn of so many milliseconds, a writer pauses for long enough that the others try.
const TURN = 50;
const PAUSE = 3;

export async function openSqlite(
  file: string,
  {
    create,
    readOnly,
    isBackup = false,
    migrations = SQLITE_MIGRATIONS,
    patience = PATIENCE,
  }: BackEndOptions,
): Promise<BackEnd> {
  const label = labelOf(file);
  const exists = checkFile(file, label, create);
  const path = exists ? realpathSync(file) : resolve(file);
  if (exists) {
    // Who asks to create a store means to write, and hears at once of a folder that forbids it.
    const isReadOnly = isWritable(dirname(path)) ? !isWritable(path) : !create;
    if (readOnly || isReadOnly) return openReadOnly(path, label, { migrations, patience });
    unlockSideFiles(path);
  }
  const writer = once(label, () => new Connection(path));
  let reader: Connection;
  let wasBackup: boolean;
  try {
    await migrate(writer, label, { migrations, create, patience, isBackup });
    const [mode] = await whenFree(label, patience, () =>
      writer.run<[string]>("SELECT result(journal_mode) FROM pragma_journal_mode"),
    );
    wasBackup = mode![0] !== "wal";
    // A connection of its own sees nothing of a transaction that is under way on the other.
    reader = once(label, () => new Connection(path));
  } catch (error) {
    writer.close();
    throw error;
  }
  const checkSameFile = sameFileCheck(path, label);
  const runWhenFree = <Row>(
    connection: Connection,
    sql: string,
    values: Value[] = [],
  ): Promise<Row[]> =>
    whenFree(label, patience, () => {
      checkSameFile();
      return connection.run<Row>(sql, ...values);
    });
  let hasWritten = false;
  let turnBegan = 0;
  let released = 0;
  const release = (): void => void (released = performance.now());
  return {
    label,
    // A backup could no longer be replaced by the next once it had been written to.
    get preferReadOnly() {
      return wasBackup && !hasWritten;
    },
    committed: queriesOn((sql, ...values) => runWhenFree(reader, sql, values)),
    lockOf: () => "file",
    async begin(study) {
      const now = performance.now();
      const hasPaused = now - released >= PAUSE;
      const mustPause = !hasPaused && now - turnBegan > TURN;
      // Without a turn of the event loop, a run of writes would hold up all timers and requests.
      await (mustPause ? sleep(PAUSE) : nextTurn());
      if (!hasWritten) await runWhenFree(writer, journalMode(isBackup));
      hasWritten = true;
      await runWhenFree(writer, "BEGIN IMMEDIATE");
      if (hasPaused || mustPause) turnBegan = performance.now();
      try {
        return await transactionOn(writer, label, study, release);
      } catch (error) {
        writer.rollBack();
        throw error;
      }
    },
    close() {
      reader.close();
      try {
        // SQLite does this by itself only for the last process to leave.
        writer.run("PRAGMA wal_checkpoint(TRUNCATE)");
      } catch {
        // The write-ahead log stays, and loses nothing.
      }
      writer.close();
    },
  };
}

async function transactionOn(
  connection: Connection,
  label: string,
  study: string,
  release: () => void,
): Promise<Transaction> {
  const run = <Row>(sql: string, ...values: Value[]): Row[] =>
    once(label, () => connection.run<Row>(sql, ...values));
  const queries = queriesOn((sql, ...values) => Promise.resolve(run(sql, ...values)));
  return {
    ...queries,
    head: await queries.lastPosition(study),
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
      run("COMMIT");
      release();
    },
    rollBack() {
      connection.rollBack();
      release();
    },
  };
}
