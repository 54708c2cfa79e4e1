import type { NewEvent, StoredEvent, StoredSnapshot } from "./storage.js";

export type EventRow = [position: number, key: string | null, body: string];

type Eventually<Value> = Value | Promise<Value>;

export interface Queries {
  /** The events after one position, up to and including another. */
  between(study: string, after: number, last: number): Eventually<EventRow[]>;
  find(study: string, keys: readonly string[]): Eventually<EventRow[]>;
  snapshot(study: string): Eventually<StoredSnapshot | undefined>;
  /** The position of the study's last event; 0 if there is none. */
  lastPosition(study: string): Eventually<number>;
  /** The names of all studies, in no order. */
  studies(): Eventually<string[]>;
}

/** Holds a study's lock until `commit` succeeds or `rollBack` is called. */
export interface Transaction extends Queries {
  readonly head: number;
  /** This and `saveSnapshot` may leave it to a later call to report their failure. */
  insert(study: string, after: number, events: readonly NewEvent[]): void;
  saveSnapshot(study: string, snapshot: StoredSnapshot): void;
  commit(): Eventually<void>;
  /** Never throws. */
  rollBack(): Eventually<void>;
}

/** What differs from one database to another. Its arguments have been checked. */
export interface BackEnd {
  readonly label: string;
  readonly preferReadOnly?: boolean;
  readonly committed: Queries;
  /** Studies that share a lock have the same name for it, and never `begin` at once. */
  lockOf(study: string): string;
  begin(study: string): Promise<Transaction>;
  close(): Eventually<void>;
}

/** Steps from each name to the next by the index, where DISTINCT could read every event. */
export const studiesIn = (events: string): string =>
  `WITH RECURSIVE studies (name) AS (
     SELECT min(study) FROM ${events}
     UNION ALL
     SELECT (SELECT min(study) FROM ${events} WHERE study > name) FROM studies WHERE name IS NOT NULL
   )`;

export function eventOf([position, key, body]: EventRow): StoredEvent {
  return key === null ? { position, body } : { position, key, body };
}
