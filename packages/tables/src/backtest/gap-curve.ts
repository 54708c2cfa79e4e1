/** An average over runs. One run has no standard error. */
export interface Average {
  readonly mean: number;
  readonly standardError: number | null;
}

/** The gap after each experiment, averaged over runs as they arrive (Welford's method). */
export class GapCurve {
  private readonly means: Float64Array;
  private readonly squares: Float64Array;
  private runs = 0;
  private hits = 0;

  /** `gaps` holds how far each candidate falls short of the table's best. */
  constructor(
    private readonly gaps: Float64Array,
    budget: number,
  ) {
    this.means = new Float64Array(budget);
    this.squares = new Float64Array(budget);
  }

  /** Adds a run: the candidates that it measured, in order. */
  add(measured: ArrayLike<number>): void {
    this.runs++;
    let gap = Infinity;
    for (let step = 0; step < this.means.length; step++) {
      gap = Math.min(gap, this.gaps[measured[step]!]!);
      const deviation = gap - this.means[step]!;
      this.means[step]! += deviation / this.runs;
      this.squares[step]! += deviation * (gap - this.means[step]!);
    }
    if (gap === 0) this.hits++;
  }

  at(step: number): Average {
    const variance = this.squares[step]! / (this.runs - 1);
    const standardError = this.runs > 1 ? Math.sqrt(variance / this.runs) : null;
    return { mean: this.means[step]!, standardError };
  }

  /** The share of runs that measured the very best candidate. */
  get foundBest(): number {
    return this.hits / this.runs;
  }
}
