// Each entry is judged against the deviations of its own row and column, so units do not matter.
const ROUNDING = 1e-8;
const OVERSHOOT = ROUNDING / 10;

/**
 * A root R, n × rank and row-major, with R·Rᵀ equal to the matrix, by Cholesky's method with
 * pivoting, in O(n²·rank). Undefined if the matrix is not symmetric and positive semi-definite to
 * within rounding. When `lenient`, the part that is not semi-definite is dropped instead, and only
 * a value that is not finite is refused.
 */
export function semidefiniteRoot(
  matrix: Float64Array,
  n: number,
  lenient = false,
): { root: Float64Array; rank: number } | undefined {
  const factor = new PivotedFactor(matrix, n, lenient);
  if (!factor.isAdmissible()) return undefined;
  while (factor.addColumn());
  if (!lenient && !factor.explainsMatrix()) return undefined;
  const { rank, entries } = factor;
  if (rank === n) return { root: entries, rank };
  const root = new Float64Array(n * rank);
  for (let i = 0; i < n; i++) root.set(entries.subarray(i * n, i * n + rank), i * rank);
  return { root, rank };
}

class PivotedFactor {
  rank = 0;
  /** The root so far, with n places for each row. */
  readonly entries: Float64Array;
  private readonly variances: Float64Array;
  private readonly deviations: Float64Array;
  private readonly unexplained: Float64Array;
  private readonly largest: number;
  /** The rows of positive variance that have not been a pivot. */
  private readonly open: number[] = [];
  private readonly column: Float64Array;

  constructor(
    private readonly matrix: Float64Array,
    private readonly n: number,
    private readonly lenient: boolean,
  ) {
    this.entries = new Float64Array(n * n);
    this.column = new Float64Array(n);
    this.variances = this.column.map((_, i) => Math.max(0, matrix[i * n + i]!));
    this.deviations = this.variances.map(Math.sqrt);
    this.unexplained = this.variances.slice();
    this.largest = this.variances.reduce((a, b) => Math.max(a, b), 0);
    for (let i = 0; i < n; i++) if (this.variances[i]! > 0) this.open.push(i);
  }

  isAdmissible(): boolean {
    const { matrix, n, deviations } = this;
    for (let at = 0; at < n * n; at++) if (!Number.isFinite(matrix[at])) return false;
    if (this.lenient) return true;
    // A row with no variance has no scale of its own, and must be 0 but for the last bits.
    const dust = 8 * Number.EPSILON * this.largest;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const scale = deviations[i]! * deviations[j]!;
        const below = matrix[i * n + j]!;
        const above = matrix[j * n + i]!;
        if (
          scale > 0
            ? Math.abs(below - above) > ROUNDING * scale
            : Math.max(Math.abs(below), Math.abs(above)) > dust
        )
          return false;
      }
    }
    return true;
  }

  addColumn(): boolean {
    const { entries, n, open, column, unexplained, variances } = this;
    const place = this.choosePivot();
    if (place < 0) return false;
    const pivot = open[place]!;
    const deviation = Math.sqrt(unexplained[pivot]!);
    this.findRemainder(pivot, open.length);
    for (let k = 0; k < open.length; k++) {
      const row = open[k]!;
      const room = Math.max(0, unexplained[row]! + OVERSHOOT * variances[row]!);
      const entry = (column[k]! /= deviation);
      if (entry * entry <= room) continue;
      if (!this.lenient) return false;
      column[k] = Math.sign(entry) * Math.sqrt(room);
    }
    for (let k = 0; k < open.length; k++) {
      entries[open[k]! * n + this.rank] = column[k]!;
      unexplained[open[k]!]! -= column[k]! * column[k]!;
    }
    open.splice(place, 1);
    this.rank++;
    return true;
  }

  explainsMatrix(): boolean {
    const { open, column, deviations } = this;
    return open.every((row, place) => {
      this.findRemainder(row, place + 1);
      const tolerance = ROUNDING * deviations[row]!;
      for (let k = 0; k <= place; k++) {
        if (Math.abs(column[k]!) > tolerance * deviations[open[k]!]!) return false;
      }
      return true;
    });
  }

  /** The place of the open row with the largest share of its variance unexplained, or −1. */
  private choosePivot(): number {
    const { open, unexplained, variances } = this;
    const exhausted = 4 * (this.rank + 1) * Number.EPSILON;
    // In a matrix that may be spoilt, a tiny variance may be pure rounding, so it waits.
    const floor = this.lenient ? 1e-10 * this.largest : 0;
    let best = -1;
    let bestShare = 0;
    for (let k = 0; k < open.length; k++) {
      const row = open[k]!;
      const share = unexplained[row]! / Math.max(variances[row]!, floor);
      if (share > bestShare && unexplained[row]! > exhausted * variances[row]!) {
        best = k;
        bestShare = share;
      }
    }
    return best;
  }

  /** Fills `column` with the unexplained covariance of a row with the first `count` open rows. */
  private findRemainder(row: number, count: number): void {
    const { matrix, entries, n, open, column, rank } = this;
    const own = row * n;
    for (let place = 0; place < count; place += 4) {
      const row0 = open[place]! * n;
      const row1 = open[Math.min(place + 1, count - 1)]! * n;
      const row2 = open[Math.min(place + 2, count - 1)]! * n;
      const row3 = open[Math.min(place + 3, count - 1)]! * n;
      // prettier-ignore
      let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
      for (let k = 0; k < rank; k++) {
        const entry = entries[(own + k) | 0]!;
        sum0 += entry * entries[(row0 + k) | 0]!;
        sum1 += entry * entries[(row1 + k) | 0]!;
        sum2 += entry * entries[(row2 + k) | 0]!;
        sum3 += entry * entries[(row3 + k) | 0]!;
      }
      column[place] = sum0;
      if (place + 1 < count) column[place + 1] = sum1;
      if (place + 2 < count) column[place + 2] = sum2;
      if (place + 3 < count) column[place + 3] = sum3;
    }
    for (let k = 0; k < count; k++) column[k] = matrix[own + open[k]!]! - column[k]!;
  }
}
