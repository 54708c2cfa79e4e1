import type { Evidence } from "../learning/evidence.js";

/** Chunks double between these lengths, so that short runs stay small and long ones allocate rarely. */
const shortestChunk = 32;
const longestChunk = 65_536;
/** Numbers per entry: index, outcome, propensity and time. */
const width = 4;

/**
 * All evidence in order. Plain entries are packed into typed arrays, as millions of small
 * objects would cost more in garbage collection than the decisions themselves.
 */
export class History implements Iterable<Evidence> {
  readonly #chunks: Float64Array[] = [];
  readonly #extras = new Map<number, Partial<Evidence>>();
  #chunk = new Float64Array(0);
  #at = 0;
  #length = 0;

  /** Failures are kept apart. A policy's note is not kept: it would mean nothing to the policy that this is replayed to. */
  push(evidence: Evidence): void {
    if (evidence.failed !== undefined) return;
    const { index, outcome, propensity, time, trials, context, against, revealed, period } =
      evidence;
    if (this.#at === this.#chunk.length) {
      const length = Math.min(longestChunk, Math.max(shortestChunk, this.#length));
      this.#chunks.push((this.#chunk = new Float64Array(length * width)));
      this.#at = 0;
    }
    const chunk = this.#chunk;
    const at = this.#at;
    this.#at += width;
    chunk[at] = index;
    chunk[at + 1] = outcome;
    chunk[at + 2] = propensity ?? 0;
    chunk[at + 3] = time ?? -1;
    if ((trials ?? context ?? against ?? revealed ?? period) !== undefined) {
      this.#extras.set(this.#length, { trials, context, against, revealed, period });
    }
    this.#length++;
  }

  *[Symbol.iterator](): Iterator<Evidence> {
    let i = 0;
    for (const chunk of this.#chunks) {
      for (let at = 0; at < chunk.length && i < this.#length; at += width, i++) {
        yield {
          index: chunk[at]! | 0,
          outcome: chunk[at + 1]!,
          propensity: chunk[at + 2] || undefined,
          time: chunk[at + 3]! < 0 ? undefined : chunk[at + 3],
          ...this.#extras.get(i),
        };
      }
    }
  }
}
