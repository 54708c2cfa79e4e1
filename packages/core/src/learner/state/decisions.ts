import { OptilearnError } from "../../errors/optilearn-error.js";
import { show } from "../../errors/show.js";
import type { Trial } from "../learning/evidence.js";

export interface PendingDecision extends Trial {
  readonly id: string;
}

const lastDigits = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, "0"));

/** Issues decisions and holds those that await an outcome. Closed ones take no memory. */
export class Decisions {
  /** Most outcomes are told before the next ask, and those never touch the map. */
  #latest: PendingDecision | undefined;
  readonly #earlier = new Map<string, PendingDecision>();
  readonly #earlierByPosition = new Map<number, number>();
  #hundreds = 0;
  #firstDigits = "";

  constructor(
    /** The number in the last id issued. */
    public issued = 0,
    /** Decisions that count against the budget: all but the abandoned. */
    public made = 0,
    pending: readonly PendingDecision[] = [],
    /** The decisions and observations so far, by which outcomes are dated. */
    public time = 0,
  ) {
    for (const decision of pending) this.#keep(decision);
  }

  get pendingCount(): number {
    return this.#earlier.size + (this.#latest ? 1 : 0);
  }

  /** How many are pending at each position that has any, in the order of the positions. */
  pendingByPosition(): [index: number, count: number][] {
    const counts = new Map(this.#earlierByPosition);
    if (this.#latest) counts.set(this.#latest.index, (counts.get(this.#latest.index) ?? 0) + 1);
    return [...counts].sort(([a], [b]) => a - b);
  }

  pendingAt(index: number): number {
    return (this.#earlierByPosition.get(index) ?? 0) + (this.#latest?.index === index ? 1 : 0);
  }

  /** Oldest first. */
  pending(): PendingDecision[] {
    return [...this.#earlier.values(), ...(this.#latest ? [this.#latest] : [])];
  }

  open({ index, propensity, context, against, note, period }: Trial, id?: string): PendingDecision {
    if (this.#latest) this.#keep(this.#latest);
    this.made++;
    this.issued++;
    this.#latest = {
      id: id ?? this.#nameOf(this.issued),
      index,
      propensity,
      context,
      against,
      period,
      time: this.time++,
      note,
    };
    return this.#latest;
  }

  lookUp(id: string): PendingDecision | undefined {
    const latest = this.#latest;
    return latest !== undefined && latest.id === id ? latest : this.#earlier.get(id);
  }

  hasIssued(id: string): boolean {
    return typeof id === "string" && /^[1-9]\d*$/.test(id) && Number(id) <= this.issued;
  }

  find(id: string): PendingDecision {
    const decision = this.lookUp(id);
    if (decision) return decision;
    if (this.hasIssued(id)) {
      throw new OptilearnError(
        "closed-decision",
        `Decision ${show(id)} has already been told or abandoned. To add more data, use observe.`,
      );
    }
    throw new OptilearnError(
      "unknown-decision",
      `The decision is ${show(id)}, which is unknown; expected the id of a decision that ask returned.`,
    );
  }

  close(decision: PendingDecision): void {
    if (decision === this.#latest) this.#latest = undefined;
    else if (this.#earlier.delete(decision.id)) this.#count(decision.index, -1);
  }

  /** Closes a decision and returns it to the budget. If nothing came after it, no time has passed. */
  abandon(decision: PendingDecision): void {
    this.close(decision);
    this.made--;
    if (decision.time === this.time - 1) this.time--;
  }

  #keep(decision: PendingDecision): void {
    this.#earlier.set(decision.id, decision);
    this.#count(decision.index, 1);
  }

  #count(index: number, change: number): void {
    const count = (this.#earlierByPosition.get(index) ?? 0) + change;
    if (count > 0) this.#earlierByPosition.set(index, count);
    else this.#earlierByPosition.delete(index);
  }

  /** As `String(number)`, whose cache would keep each id alive through a collection. */
  #nameOf(number: number): string {
    if (number < 100) return String(number);
    const hundreds = Math.floor(number / 100);
    if (hundreds !== this.#hundreds) this.#firstDigits = String((this.#hundreds = hundreds));
    return this.#firstDigits + lastDigits[number % 100]!;
  }
}
