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
  #hundreds = 0;
  #firstDigits = "";

  constructor(
    /** The number in the last id issued. */
    public issued = 0,
    /** Decisions that count against the budget: all but the abandoned. */
    public made = 0,
    pending: readonly PendingDecision[] = [],
  ) {
    for (const decision of pending) this.#earlier.set(decision.id, decision);
  }

  get hasPending(): boolean {
    return this.#latest !== undefined || this.#earlier.size > 0;
  }

  /** Oldest first. */
  pending(): PendingDecision[] {
    return [...this.#earlier.values(), ...(this.#latest ? [this.#latest] : [])];
  }

  open({ index, propensity, context, against, note }: Trial, id?: string): PendingDecision {
    if (this.#latest) this.#earlier.set(this.#latest.id, this.#latest);
    this.made++;
    this.issued++;
    this.#latest = {
      id: id ?? this.#nameOf(this.issued),
      index,
      propensity,
      context,
      against,
      note,
    };
    return this.#latest;
  }

  find(id: string): PendingDecision {
    const latest = this.#latest;
    const decision = latest !== undefined && latest.id === id ? latest : this.#earlier.get(id);
    if (decision) return decision;
    if (typeof id === "string" && /^[1-9]\d*$/.test(id) && Number(id) <= this.issued) {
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
    else this.#earlier.delete(decision.id);
  }

  /** Closes a decision and returns it to the budget. */
  abandon(decision: PendingDecision): void {
    this.close(decision);
    this.made--;
  }

  /** As `String(number)`, whose cache would keep each id alive through a collection. */
  #nameOf(number: number): string {
    if (number < 100) return String(number);
    const hundreds = Math.floor(number / 100);
    if (hundreds !== this.#hundreds) this.#firstDigits = String((this.#hundreds = hundreds));
    return this.#firstDigits + lastDigits[number % 100]!;
  }
}
