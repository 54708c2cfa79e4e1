import type { BackEnd } from "./back-end.js";
import { unavailable } from "./failures.js";
import { kindOf, labelOf } from "./location.js";
import type { BackEndOptions } from "./migrations.js";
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
  return storageOn(await openBackEnd(location, { create }));
}

export async function openBackEnd(location: string, options: BackEndOptions): Promise<BackEnd> {
  if (kindOf(location) === "postgres") {
    return (await import("./postgres/back-end.js")).openPostgres(location, options);
  }
  const { openSqlite } = await import("./sqlite/back-end.js").catch((error: Error) => {
    throw unavailable(
      labelOf(location),
      "needs the optional package @photostructure/sqlite, which could not be loaded " +
        `(${error.message.split("\n")[0]}). Install it, or use PostgreSQL.`,
    );
  });
  return openSqlite(location, options);
}
