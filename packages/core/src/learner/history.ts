import type { Evidence } from "./evidence.js";

const chunkLength = 256;
/** Numbers per entry: index, outcome and propensity. */
const width = 3;

/**
 * All evidence in order. Plain entries are packed into typed arrays, as millions of small
 * objects would cost more in garbage collection than the decisions themselves.
 */
export class History implements Iterable<Evidence> {
  readonly #chunks: Float64Array[] = [];
  readonly #extras = new Map<number, Partial<Evidence>>();
  #length = 0;

  /** A policy's note is not kept: it would mean nothing to the policy that this is replayed to. */
  push({ index, outcome, propensity, trials, context, against, revealed }: Evidence): void {
    const at = (this.#length % chunkLength) * width;
    if (at === 0) this.#chunks.push(new Float64Array(chunkLength * width));
    const chunk = this.#chunks[this.#chunks.length - 1]!;
    chunk[at] = index;
    chunk[at + 1] = outcome;
    chunk[at + 2] = propensity ?? 0;
    if (trials ?? context ?? against ?? revealed) {
      this.#extras.set(this.#length, { trials, context, against, revealed });
    }
    this.#length++;
  }

  *[Symbol.iterator](): Iterator<Evidence> {
    for (let i = 0; i < this.#length; i++) {
      const chunk = this.#chunks[Math.floor(i / chunkLength)]!;
      const at = (i % chunkLength) * width;
      yield {
        index: chunk[at]! | 0,
        outcome: chunk[at + 1]!,
        propensity: chunk[at + 2] || undefined,
        ...this.#extras.get(i),
      };
    }
  }
}
