import { type Alternatives, field, type Situation } from "@optilearn/core";

export const perCostOption = field
  .boolean()
  .default(true)
  .about("Divides each gain by its experiment's cost, if the costs differ.");

/** Turns gains into gains per unit cost, once some alternative costs more than another. */
export class Costs {
  #compared = 1;
  #differ = false;

  constructor(private readonly perCost: boolean) {}

  matter(alternatives: Alternatives): boolean {
    // A cost never changes and the list only grows, so each is compared once.
    while (this.perCost && !this.#differ && this.#compared < alternatives.size) {
      this.#differ = alternatives.cost(this.#compared++) !== alternatives.cost(0);
    }
    return this.#differ;
  }

  /** Writes the log score of each eligible alternative. */
  score(situation: Situation, into: Float64Array, logGain: (index: number) => number): void {
    const { alternatives, eligible } = situation;
    const matter = this.matter(alternatives);
    for (let k = 0; k < eligible.length; k++) {
      const i = eligible[k]!;
      into[i] = logGain(i) - (matter ? Math.log(alternatives.cost(i)) : 0);
    }
  }
}
