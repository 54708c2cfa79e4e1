import { kindOf } from "./location.js";
import { storageOn } from "./sql-storage.js";
import type { Storage } from "./storage.js";

export interface StorageOptions {
  /** Whether to make the store if there is none. True by default. */
  readonly create?: boolean | undefined;
}

/** Opens SQLite for a file name and PostgreSQL for a URL, and loads only that driver. */
export async function openStorage(
  location: string,
  { create = true }: StorageOptions = {},
): Promise<Storage> {
  const open =
    kindOf(location) === "postgres"
      ? (await import("./postgres/back-end.js")).openPostgres
      : (await import("./sqlite/back-end.js")).openSqlite;
  return storageOn(await open(location, { create }));
}
