import type { BatchOptions, Decision } from "@optilearn/core";
import type { Change, Journal } from "../journal/journal.js";
import type { StudyState } from "../journal/study-state.js";
import type { Transaction } from "../journal/transaction.js";
import { ask, expire } from "../journal/changes.js";
import { detached, type Mode } from "./mode.js";

/** Decides under the study's lock, from all that any process has been told. */
export class OrdinaryMode implements Mode {
  #swept: Transaction | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly expireAfter: number | undefined,
  ) {}

  decide(options: BatchOptions | undefined, size?: number): Promise<Decision[]> {
    const given = detached(options);
    return this.journal.write((transaction) => {
      if (this.expireAfter !== undefined && this.#swept !== transaction) {
        expire(transaction, this.expireAfter);
        this.#swept = transaction;
      }
      return ask(transaction, given, size);
    });
  }

  read<Result>(look: (state: StudyState) => Result): Promise<Result> {
    return this.journal.read(look);
  }

  write<Result>(change: Change<Result>, decision?: string): Promise<Result> {
    return this.journal.write(change, decision);
  }

  flush(): Promise<void> {
    return this.journal.idle();
  }
}
