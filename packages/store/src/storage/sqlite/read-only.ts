import { pathToFileURL } from "node:url";
import type { BackEnd } from "../back-end.js";
import { notWritable } from "../failures.js";
import { type Migrations, pendingMigrations } from "../migrations.js";
import { Connection } from "./connection.js";
import { whenFree } from "./failures.js";
import { statOf } from "./files.js";
import { queriesOn } from "./queries.js";
import { versionOf } from "./schema.js";

const WITHOUT_LOCKS = process.platform === "win32" ? "win32-none" : "unix-none";

/**
 * Reads a store and makes no file beside it. An ordinary connection would make -wal and -shm files,
 * with the reader's rights, that it could not remove and that would then stop every writer.
 */
export async function openReadOnly(
  path: string,
  label: string,
  { migrations, patience }: { migrations: Migrations; patience: number },
): Promise<BackEnd> {
  const read = <Result>(action: (connection: Connection) => Result): Promise<Result> =>
    whenFree(label, patience, () => readOnce(path, action));
  const version = await read((connection) => versionOf(connection, label));
  if (pendingMigrations(label, version, migrations, false).length > 0) throw notWritable(label);
  return {
    label,
    preferReadOnly: true,
    committed: queriesOn((sql, ...values) => read((connection) => connection.run(sql, ...values))),
    lockOf: () => "file",
    begin: () => Promise.reject(notWritable(label)),
    close() {},
  };
}

/** Writers come and go, so each query has a connection that suits the files of the moment. */
function readOnce<Result>(path: string, action: (connection: Connection) => Result): Result {
  for (let retries = 3; ;) {
    const before = versionsOfFiles(path);
    const [, wal, shm] = before;
    // With both side files there may be a writer, whose locks this shares.
    const isLocked = wal && shm;
    const hasChanged = (): boolean => versionsOfFiles(path).join() !== before.join();
    const settings = isLocked ? "readonly_shm=1" : wal ? `vfs=${WITHOUT_LOCKS}` : "immutable=1";
    let connection: Connection | undefined;
    try {
      connection = new Connection(`${pathToFileURL(path).href}?${settings}`, true);
      // This keeps the index of the write-ahead log in memory.
      if (wal && !shm) connection.run("PRAGMA locking_mode = EXCLUSIVE");
      const result = action(connection);
      if (isLocked || !hasChanged()) return result;
    } catch (error) {
      if (!hasChanged() || --retries === 0) throw error;
    } finally {
      connection?.close();
    }
  }
}

function versionsOfFiles(path: string): (string | undefined)[] {
  return ["", "-wal", "-shm"].map((suffix) => {
    const stats = statOf(path + suffix);
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
  });
}
