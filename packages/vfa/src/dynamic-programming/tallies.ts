/** How many ways at most `total` outcomes can fall into these many cells: C(total + cells, cells). */
export function tallyCount(cells: number, total: number): number {
  const [few, many] = cells < total ? [cells, total] : [total, cells];
  let count = 1;
  for (let k = 1; k <= few && count < Infinity; k++) count = (count * (many + k)) / k;
  return count;
}

/**
 * Numbers those tallies in order of their totals, by the combinatorial number system on their
 * running sums.
 */
export class Tallies {
  readonly size: number;
  /** The tally last read, its total, and the number reached by adding one to each cell. */
  readonly counts: Int32Array;
  total = 0;
  readonly successors: Int32Array;
  /** At [cell · stride + sum], the tallies of the cells up to that one whose total is below sum. */
  readonly #below: Float64Array;
  readonly #stride: number;
  #number = -1;

  constructor(
    cells: number,
    private readonly most: number,
  ) {
    this.size = tallyCount(cells, most);
    this.counts = new Int32Array(cells);
    this.successors = new Int32Array(cells);
    const stride = (this.#stride = most + 2);
    const below = (this.#below = new Float64Array(cells * stride));
    for (let cell = 0; cell < cells; cell++) {
      for (let sum = 1; sum < stride; sum++) {
        const at = cell * stride + sum;
        below[at] = below[at - 1]! + (cell === 0 ? 1 : below[at - stride]!);
      }
    }
  }

  numberOf(counts: readonly number[]): number {
    let [number, sum] = [0, 0];
    counts.forEach((count, cell) => (number += this.#below[cell * this.#stride + (sum += count)]!));
    return number;
  }

  read(number: number): this {
    if (number === this.#number) return this;
    const { counts, successors } = this;
    const below = this.#below;
    let rest = number;
    let successor = number;
    let sum = this.most;
    for (let cell = counts.length - 1; cell >= 0; cell--) {
      const row = cell * this.#stride;
      const above = sum;
      for (let low = 0; low < sum;) {
        const middle = (low + sum + 1) >> 1;
        if (below[row + middle]! <= rest) low = middle;
        else sum = middle - 1;
      }
      if (cell === counts.length - 1) this.total = sum;
      else counts[cell + 1] = above - sum;
      rest -= below[row + sum]!;
      successors[cell] = successor += below[row + sum + 1]! - below[row + sum]!;
    }
    counts[0] = sum;
    this.#number = number;
    return this;
  }
}
