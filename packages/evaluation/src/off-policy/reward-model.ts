import type { Features } from "@optilearn/core";
import { addValue, type Moments, noMoments } from "../statistics/moments.js";

interface Coefficient {
  value: number;
  precision: number;
}

/** A term's position, and its value in the current context. */
type Term = readonly [position: number, value: number];

/** A coefficient starts at 0 with the weight of this many rows. */
const shrinkage = 10;

/**
 * Predicts an outcome from the rows learnt so far: their mean, plus a shrunken linear term in the
 * context for each alternative, fitted by recursive least squares with a diagonal covariance.
 *
 * The policy's belief is not used. A prior mean of one half for rare clicks, times a large weight,
 * would swamp the estimate.
 */
export class RewardModel {
  readonly #outcomes = noMoments();
  readonly #coefficients = new Map<string, Coefficient[]>();
  readonly #known = new Map<string, { position: number; values: Moments }>();
  #terms: Term[] = [[0, 1]];
  #least = Infinity;
  #most = -Infinity;

  enter(context: Features | undefined): void {
    this.#terms.length = 1;
    if (!context) return;
    for (const [name, value] of Object.entries<number | string>(context)) {
      const key = typeof value === "string" ? `${name.length}:${name}${value}` : `:${name}`;
      let term = this.#known.get(key);
      if (!term) {
        term = { position: this.#known.size + 1, values: noMoments() };
        this.#known.set(key, term);
      }
      if (typeof value === "string") this.#terms.push([term.position, 1]);
      else {
        addValue(term.values, value);
        const [count, mean, squares] = term.values;
        const sd = Math.sqrt(squares / count);
        if (sd > 0) this.#terms.push([term.position, (value - mean) / sd]);
      }
    }
  }

  predict(alternative: string): number {
    if (this.#outcomes[0] === 0) return 0;
    return Math.min(this.#most, Math.max(this.#least, this.#fitted(alternative)));
  }

  learn(alternative: string, outcome: number): void {
    addValue(this.#outcomes, outcome);
    this.#least = Math.min(this.#least, outcome);
    this.#most = Math.max(this.#most, outcome);
    let own = this.#coefficients.get(alternative);
    if (!own) this.#coefficients.set(alternative, (own = []));
    let variance = 1;
    for (const [position, x] of this.#terms) {
      variance += (x * x) / (own[position] ??= { value: 0, precision: shrinkage }).precision;
    }
    const step = (outcome - this.#fitted(alternative)) / variance;
    for (const [position, x] of this.#terms) {
      const coefficient = own[position]!;
      coefficient.value += (step * x) / coefficient.precision;
      coefficient.precision += x * x;
    }
  }

  #fitted(alternative: string): number {
    const own = this.#coefficients.get(alternative);
    let sum = this.#outcomes[1];
    for (const term of this.#terms) sum += (own?.[term[0]]?.value ?? 0) * term[1];
    return sum;
  }
}
