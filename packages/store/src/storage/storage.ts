/** An event to be written. To a storage, both parts are opaque text. */
export interface NewEvent {
  /** At most one event of a study has a given key. That is what makes an outcome count once. */
  readonly key?: string | undefined;
  readonly body: string;
}

export interface StoredEvent extends NewEvent {
  /** Counts a study's events from 1, with no gaps. */
  readonly position: number;
}

export interface StoredSnapshot {
  /** That of the last event which it takes in. */
  readonly position: number;
  readonly body: string;
}

/** The record of one study. That of a study which does not exist is empty. */
export interface LogReader {
  /** Up to `limit` events after a position, in order. */
  read(after: number, limit: number): Promise<StoredEvent[]>;
  /** The events that have any of these keys. */
  find(keys: readonly string[]): Promise<StoredEvent[]>;
  latestSnapshot(): Promise<StoredSnapshot | undefined>;
}

export interface LogWriter extends LogReader {
  /** The position of the last event when the transaction began; 0 if there is none. */
  readonly head: number;
  /** Gives the events the next positions. A key that is taken fails the transaction. */
  append(events: readonly NewEvent[]): Promise<void>;
  /** Takes the place of the study's snapshot, unless that is a later one. */
  saveSnapshot(snapshot: StoredSnapshot): Promise<void>;
}

/** Append-only logs, by study name, that several processes may share. */
export interface Storage {
  /** True if reading a study must write nothing to it, not even to close the windows that are due. */
  readonly preferReadOnly?: boolean | undefined;
  /** Sees whole transactions only, and never waits for a writer. */
  reader(study: string): LogReader;
  /**
   * Runs `work` as the study's only writer. All that it wrote is durable when this resolves, and
   * none of it is kept if `work` throws. The lock ends with the process that holds it.
   */
  write<Result>(study: string, work: (log: LogWriter) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}
