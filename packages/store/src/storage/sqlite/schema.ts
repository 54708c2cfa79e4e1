import { notAStore } from "../failures.js";
import { type BackEndOptions, type Migrations, pendingMigrations } from "../migrations.js";
import type { Connection } from "./connection.js";
import { whenFree } from "./failures.js";

/** "OptL", in the file's header. */
export const APPLICATION_ID = 0x4f70744c;

export const SQLITE_MIGRATIONS: Migrations = [
  `PRAGMA application_id = ${APPLICATION_ID};
   CREATE TABLE events (
     study TEXT NOT NULL,
     position INTEGER NOT NULL,
     key TEXT,
     body TEXT NOT NULL,
     PRIMARY KEY (study, position)
   ) WITHOUT ROWID;
   CREATE UNIQUE INDEX events_by_key ON events (study, key) WHERE key IS NOT NULL;
   CREATE TABLE snapshots (
     study TEXT NOT NULL PRIMARY KEY,
     position INTEGER NOT NULL,
     body TEXT NOT NULL
   );`,
];

/** To run before a connection's first write. A backup stays as it is for as long as it is only read. */
export const journalMode = (isBackup: boolean): string =>
  `PRAGMA journal_mode = ${isBackup ? "DELETE" : "WAL"}`;

/** Writes nothing, not even the journal mode, until the file is known to be ours or empty. */
export async function migrate(
  connection: Connection,
  label: string,
  { migrations, create, patience, isBackup }: Required<Omit<BackEndOptions, "readOnly">>,
): Promise<void> {
  const pending = (): Migrations =>
    pendingMigrations(label, versionOf(connection, label), migrations, create);
  const isCurrent = (await whenFree(label, patience, pending)).length === 0;
  await whenFree(label, patience, () =>
    connection.run("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON"),
  );
  if (isCurrent) return;
  await whenFree(label, patience, () => connection.run(journalMode(isBackup)));
  await whenFree(label, patience, () => {
    connection.run("BEGIN IMMEDIATE");
    try {
      // Another process may have migrated while this one waited.
      for (const script of pending()) connection.run(script);
      // A pragma takes no parameters.
      connection.run(`PRAGMA user_version = ${migrations.length}; COMMIT`);
    } catch (error) {
      connection.rollBack();
      throw error;
    }
  });
}

export function versionOf(connection: Connection, label: string): number {
  const [application, version, tables] = connection.run<[number, number, number]>(
    `SELECT result(application_id, user_version, (SELECT count(*) FROM sqlite_schema))
     FROM pragma_application_id, pragma_user_version`,
  )[0]!;
  if (application === APPLICATION_ID && version > 0) return version;
  if (application === 0 && version === 0 && tables === 0) return 0;
  throw notAStore(label, "it is the SQLite database of another program");
}
