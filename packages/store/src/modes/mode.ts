import type { BatchOptions, Decision } from "@optilearn/core";
import type { Change } from "../journal/journal.js";
import type { StudyState } from "../journal/study-state.js";
import type { KeysWanted } from "../journal/transaction.js";

/** How a study's calls reach its journal. This is all that the two modes differ in. */
export interface Mode {
  decide(options: BatchOptions | undefined, size?: number): Promise<Decision[]>;
  read<Result>(look: (state: StudyState) => Result): Promise<Result>;
  write<Result>(change: Change<Result>, keys?: KeysWanted): Promise<Result>;
  /** For a decision that the log lacks. Throws the reason if it is this process's and was refused. */
  checkRecorded(id: string): Promise<void>;
  /** Resolves once every decision made so far is durable. */
  flush(): Promise<void>;
}

/** A copy that the caller's later edits cannot reach. What cannot be copied is refused later. */
export function detached<Value>(value: Value): Value {
  try {
    return typeof value === "object" ? structuredClone(value) : value;
  } catch {
    return value;
  }
}
