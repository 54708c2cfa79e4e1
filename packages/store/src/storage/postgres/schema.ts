import { OptilearnError } from "@optilearn/core";
import { notAStore } from "../failures.js";
import { type Migrations, pendingMigrations } from "../migrations.js";
import { beginLocked } from "./lock.js";
import type { Session } from "./session.js";

export const POSTGRES_MIGRATIONS: Migrations = [
  // An administrator may have made the schema for a user who has no right to make one.
  `DO $$ BEGIN
     IF NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = 'optilearn') THEN
       CREATE SCHEMA optilearn;
     END IF;
   END $$;
   CREATE TABLE optilearn.schema_version (version integer NOT NULL);
   INSERT INTO optilearn.schema_version VALUES (0);
   CREATE TABLE optilearn.events (
     study text COLLATE "C" NOT NULL,
     position bigint NOT NULL,
     key text COLLATE "C",
     body text NOT NULL,
     PRIMARY KEY (study, position)
   );
   CREATE UNIQUE INDEX events_by_key ON optilearn.events (key, study) WHERE key IS NOT NULL;
   CREATE TABLE optilearn.snapshots (
     study text COLLATE "C" PRIMARY KEY,
     position bigint NOT NULL,
     body text NOT NULL
   );`,
];

export async function migrate(
  session: Session,
  migrations: Migrations,
  create: boolean,
  patience: number,
): Promise<void> {
  const pending = async (): Promise<Migrations> =>
    pendingMigrations(session.label, await versionOf(session), migrations, create);
  const due = (await pending()).length;
  if (due === 0) return session.end();
  // A store that exists still opens, so that its data can be had.
  if (due === migrations.length) await checkEncoding(session);
  beginLocked(session, "schema", "", patience);
  // Another process may have migrated while this one waited.
  for (const script of await pending()) await session.rows(script);
  session.send("UPDATE optilearn.schema_version SET version = $1", [migrations.length]);
  await session.commit();
}

/** SQL_ASCII converts nothing, so it too gives back any text. */
async function checkEncoding(session: Session): Promise<void> {
  const [encoding] = (await session.rows<[string]>("SHOW server_encoding")).flat();
  if (encoding === "UTF8" || encoding === "SQL_ASCII") return;
  throw new OptilearnError(
    "invalid-store",
    `The database ${session.label} has the encoding ${encoding}, which cannot hold all text. ` +
      "Use one made by CREATE DATABASE … ENCODING 'UTF8' TEMPLATE template0.",
  );
}

async function versionOf(session: Session): Promise<number> {
  const tables = await session.rows<[string]>(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'optilearn'",
  );
  const names = tables.flat();
  if (names.includes("schema_version")) {
    const [row] = await session.rows<[number]>("SELECT version FROM optilearn.schema_version");
    if (row && row[0] > 0) return row[0];
  } else if (!names.includes("events") && !names.includes("snapshots")) {
    return 0;
  }
  throw notAStore(session.label, 'its schema "optilearn" has tables of another program');
}
