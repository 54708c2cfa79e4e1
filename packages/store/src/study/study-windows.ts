import type { Learner, OutcomeWindow } from "@optilearn/core";
import type { Change, Journal } from "../journal/journal.js";
import { isFromPart } from "../journal/part-errors.js";
import type { StudyState } from "../journal/study-state.js";
import { areWindowsDue } from "../journal/sweep.js";
import { closingWindows } from "../journal/sweep-rules.js";
import { Sweeper, type Write } from "../journal/sweeper.js";
import type { KeysWanted } from "../journal/transaction.js";
import { WindowPreview } from "../journal/window-preview.js";
import type { Mode } from "../modes/mode.js";

/** Has the calls of a study with a window see the due windows closed. */
export class StudyWindows {
  constructor(
    readonly window: OutcomeWindow,
    private readonly journal: Journal,
    private readonly mode: Mode,
    readonly sweeper: Sweeper,
  ) {}

  async read<Result>(look: (learner: Learner) => Result): Promise<Result> {
    const now = this.journal.now();
    const seen = await this.#readClosed(now, (state) => {
      if (areWindowsDue(state, now)) return new WindowPreview(this.journal.reader, state, now);
      const { open, held } = state.ledger.windows;
      state.replica.countWindows(open, held);
      return { result: look(state.replica.learner) };
    });
    return seen instanceof WindowPreview ? look(await seen.learner()) : seen.result;
  }

  preview(): Promise<WindowPreview> {
    const now = this.journal.now();
    return this.#readClosed(now, (state) => new WindowPreview(this.journal.reader, state, now));
  }

  /** A belief that can take no more leaves its windows open, and can still be swapped. */
  async write<Result>(change: Change<Result>, keys?: KeysWanted): Promise<Result> {
    const write: Write = (step) => this.mode.write(step, keys);
    let hasSwept = false;
    try {
      return await this.sweeper.before((log) => ((hasSwept = true), change(log)), write);
    } catch (error) {
      if (hasSwept || !isFromPart(error)) throw error;
      return write(change);
    }
  }

  closeAll(): Promise<number> {
    const sweeper = new Sweeper(this.journal, closingWindows(this.window, "all"));
    return sweeper.run((step) => this.mode.write(step));
  }

  /** `look` still finds windows due if the store cannot be written to. */
  async #readClosed<Result>(now: number, look: (state: StudyState) => Result): Promise<Result> {
    const { journal, mode } = this;
    const seen = await mode.read((state) =>
      areWindowsDue(state, now) ? undefined : { result: look(state) },
    );
    if (seen) return seen.result;
    await journal.writeForReading(() => this.sweeper.run());
    return mode.read(look);
  }
}
