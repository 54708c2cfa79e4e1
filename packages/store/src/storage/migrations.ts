import { OptilearnError } from "@optilearn/core";

/** Scripts of SQL. A schema's version is the number that have run, so only ever add to the end. */
export type Migrations = readonly string[];

export interface BackEndOptions {
  readonly create: boolean;
  /** The caller will only read, so a file need not be changed in any way. */
  readonly readOnly?: boolean;
  /** A file is then whole by itself after each commit, and is not put in WAL mode. */
  readonly isBackup?: boolean;
  readonly migrations?: Migrations;
  /** The longest wait for a lock, in milliseconds. The other time limits are shares of it. */
  readonly patience?: number;
}

export const PATIENCE = 60_000;

/** The scripts that a store of this version still needs. */
export function pendingMigrations(
  label: string,
  version: number,
  migrations: Migrations,
  create: boolean,
): Migrations {
  if (version === 0 && !create) throw noStore(label);
  if (version > migrations.length) {
    throw new OptilearnError(
      "invalid-store",
      `The store ${label} has schema version ${version}, which is newer than the ` +
        `${migrations.length} that this Optilearn knows. Upgrade Optilearn to open it.`,
    );
  }
  return migrations.slice(version);
}

export function noStore(label: string): OptilearnError {
  return new OptilearnError(
    "invalid-store",
    `There is no store at ${label}. Check the location, or create a study there first.`,
  );
}
