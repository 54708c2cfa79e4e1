import { type Decision, type Learner, type OpenWindow, Replica } from "@optilearn/core";
import type { Registry, Snapshot } from "@optilearn/core";
import type { LogReader } from "../storage/storage.js";
import { Evictions } from "./evictions.js";
import { cutoffOf, type LoggedWindow, openWindowsIn } from "./open-windows.js";
import { isFromPart } from "./part-errors.js";
import type { StudyState } from "./study-state.js";

/** A copy of a study that closes its due windows as a sweep would, but writes nothing. It is read once. */
export class WindowPreview {
  readonly #registry: Registry;
  readonly #replica: Replica;
  readonly #pending: ReadonlySet<string>;
  readonly #evictions: Evictions;
  readonly #counts: { open: number; held: number };
  readonly #swappedAt: number;
  readonly #head: number;
  #cutoff: number;

  constructor(
    private readonly log: LogReader,
    { replica, ledger, parts, position }: StudyState,
    now: number,
  ) {
    this.#registry = parts.registry;
    this.#replica = Replica.restore(replica.learner.snapshot(), parts);
    this.#pending = new Set(ledger.askedAt.keys());
    this.#evictions = new Evictions(ledger.evictions.save());
    this.#counts = { ...ledger.windows };
    this.#swappedAt = ledger.swappedAt;
    this.#head = position;
    this.#cutoff = cutoffOf(replica.window!, now, replica.issued);
  }

  async learner(): Promise<Learner> {
    for await (const { closesAt } of this.#stillOpen()) {
      if (this.#evictions.earliestAfter(closesAt) > this.#cutoff) break;
    }
    this.#replica.countWindows(this.#counts.open, this.#counts.held);
    return this.#replica.learner;
  }

  /** With every open window, whether or not its decision is pending in memory. */
  async snapshot(): Promise<Snapshot> {
    return this.#snapshotOf(() => true);
  }

  async pending(): Promise<Decision[]> {
    const snapshot = await this.#snapshotOf(({ outcome }) => outcome === undefined);
    return Replica.restore(snapshot, { registry: this.#registry }).learner.pending();
  }

  async #snapshotOf(isWanted: (window: OpenWindow) => boolean): Promise<Snapshot> {
    const windows = [];
    for await (const window of this.#stillOpen()) if (isWanted(window)) windows.push(window);
    return this.#replica.snapshotWith(windows.sort((a, b) => a.closesAt - b.closesAt));
  }

  /** Closes those that are due as it comes to them. */
  async *#stillOpen(): AsyncIterable<OpenWindow> {
    if (this.#counts.open === 0) return;
    for await (const logged of openWindowsIn(this.log, this.#evictions.after, this.#head)) {
      const note = logged.position > this.#swappedAt ? logged.trial.note : undefined;
      const window = { ...logged, trial: { ...logged.trial, note } };
      if (window.closesAt > this.#cutoff || !this.#close(window)) yield window;
    }
  }

  /** As in a learner, a belief that can take no more leaves the rest open, and can still be read. */
  #close({ id, trial, outcome }: LoggedWindow): boolean {
    const replica = this.#replica;
    try {
      replica.learn(trial, outcome ?? replica.window!.outcome);
    } catch (error) {
      if (!isFromPart(error)) throw error;
      this.#cutoff = -Infinity;
      return false;
    }
    if (this.#pending.has(id)) replica.release(id);
    this.#counts.open--;
    if (outcome !== undefined) this.#counts.held--;
    return true;
  }
}
