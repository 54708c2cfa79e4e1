import { OptilearnError } from "@optilearn/core";
import type { ServedDecision } from "./served-decision.js";

/** Older ones are still counted, but telling them gives no reason. */
const mostKept = 10_000;

function summaryOf(count: number, id: string, cause: OptilearnError): OptilearnError {
  const first = JSON.stringify(id);
  const what = count === 1 ? `Decision ${first} was` : `${count} decisions, from ${first} on, were`;
  const message = `${what} served, but could not be recorded and cannot be told. ${cause.message}`;
  return new OptilearnError(cause.code, message, { cause });
}

/** Served decisions that the study would not take. None goes unmentioned. */
export class Refusals {
  readonly #reasons = new Map<string, OptilearnError>();
  #unreported: { count: number; id: string; reason: OptilearnError } | undefined;

  constructor(private readonly warn: (message: string) => void) {}

  add(refused: ReadonlyMap<ServedDecision, OptilearnError>): void {
    for (const [{ id }, reason] of refused) this.#reasons.set(id, reason);
    for (const id of this.#reasons.keys()) {
      if (this.#reasons.size <= mostKept) break;
      this.#reasons.delete(id);
    }
    const lost = [...refused].filter(([{ isAwaited }]) => !isAwaited);
    if (lost.length === 0) return;
    const [{ id }, reason] = lost[0]!;
    (this.#unreported ??= { count: 0, id, reason }).count += lost.length;
    this.warn(summaryOf(lost.length, id, reason).message);
  }

  reasonFor(id: string): OptilearnError | undefined {
    return this.#reasons.get(id);
  }

  check(id: string): void {
    const reason = this.reasonFor(id);
    if (reason) throw summaryOf(1, id, reason);
  }

  /** Throws if any have been lost since it was last called. */
  report(): void {
    const lost = this.#unreported;
    this.#unreported = undefined;
    if (lost) throw summaryOf(lost.count, lost.id, lost.reason);
  }
}
