import type { BatchOptions, Decision } from "@optilearn/core";
import { ask } from "../journal/changes.js";
import type { Change, Journal } from "../journal/journal.js";
import type { StudyState } from "../journal/study-state.js";
import type { Sweeper } from "../journal/sweeper.js";
import type { KeysWanted } from "../journal/transaction.js";
import { detached, type Mode } from "./mode.js";

/** Decides under the study's lock, from all that any process has been told. */
export class OrdinaryMode implements Mode {
  constructor(
    private readonly journal: Journal,
    private readonly sweeper: Sweeper | undefined,
  ) {}

  decide(options: BatchOptions | undefined, size?: number): Promise<Decision[]> {
    const given = detached(options);
    const change: Change<Decision[]> = (transaction) => ask(transaction, given, size);
    return this.sweeper?.before(change) ?? this.journal.write(change);
  }

  async read<Result>(look: (state: StudyState) => Result): Promise<Result> {
    await this.sweeper?.idle();
    return this.journal.read(look);
  }

  write<Result>(change: Change<Result>, keys?: KeysWanted): Promise<Result> {
    return this.journal.write(change, keys);
  }

  checkRecorded(): Promise<void> {
    return Promise.resolve();
  }

  async flush(): Promise<void> {
    await this.journal.idle();
    await this.sweeper?.idle();
  }
}
