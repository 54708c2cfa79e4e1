import type { BatchOptions, Decision } from "@optilearn/core";
import { ask } from "../journal/changes.js";
import type { AutomaticExpiry } from "../journal/expiry.js";
import type { Change, Journal } from "../journal/journal.js";
import type { StudyState } from "../journal/study-state.js";
import type { KeysWanted } from "../journal/transaction.js";
import { detached, isBudgetSpent, type Mode } from "./mode.js";

/** Decides under the study's lock, from all that any process has been told. */
export class OrdinaryMode implements Mode {
  constructor(
    private readonly journal: Journal,
    private readonly expiry: AutomaticExpiry | undefined,
  ) {}

  async decide(options: BatchOptions | undefined, size?: number): Promise<Decision[]> {
    const { journal, expiry } = this;
    const given = detached(options);
    const attempt = (): Promise<Decision[]> =>
      journal.write(async (transaction) => {
        await expiry?.accompany(transaction);
        return ask(transaction, given, size);
      });
    try {
      return await attempt();
    } catch (error) {
      if (!expiry || !isBudgetSpent(error)) throw error;
      await expiry.idle();
      return attempt();
    }
  }

  async read<Result>(look: (state: StudyState) => Result): Promise<Result> {
    await this.expiry?.idle();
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
    await this.expiry?.idle();
  }
}
