export type {
  LogReader,
  LogWriter,
  NewEvent,
  Storage,
  StoredEvent,
  StoredSnapshot,
} from "./storage/storage.js";
export { type BackupOptions, backUpStore, restoreStore } from "./backups/backups.js";
export type { CopiedStudy } from "./backups/copy.js";
export { redactLocation } from "./storage/location.js";
export { connectPostgres, type PostgresSettings } from "./storage/postgres/tls.js";
export { openStorage, type StorageOptions } from "./storage/open-storage.js";
export type { DurableStudy } from "./study/durable-study.js";
export type { FailureEntry, LogEntry, LogOptions } from "./study/study-log.js";
export { openStore } from "./study/store.js";
export type { OpenOptions, ServeOptions, Store, StoreOptions } from "./study/store.js";
export {
  type StorageCheck,
  type StorageCheckOptions,
  type StorageCheckResult,
  storageChecks,
} from "./storage/checks/storage-checks.js";
