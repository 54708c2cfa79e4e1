import { decodeState, field, type Json, OptilearnError, type OutcomeTally } from "@optilearn/core";
import { appended } from "../newcomer.js";

/** Both sets of outcomes as one. */
export function joined(a: OutcomeTally, b: OutcomeTally): OutcomeTally {
  const count = a.count + b.count;
  const gap = b.mean - a.mean;
  const share = b.count / count;
  return {
    count,
    mean: a.mean + gap * share,
    scatter: a.scatter + b.scatter + gap * gap * a.count * share,
  };
}

/** Each alternative's outcomes, with the zeros apart. It is all that any pooled belief needs. */
export class Samples {
  private constructor(
    public counts: Float64Array,
    /** How many were not 0, with their mean and their sum of squares about it. */
    public nonzeros: Float64Array,
    public amounts: Float64Array,
    public scatters: Float64Array,
    public hasNegatives = false,
  ) {}

  static of(size: number): Samples {
    const column = (): Float64Array => new Float64Array(size);
    return new Samples(column(), column(), column(), column());
  }

  get size(): number {
    return this.counts.length;
  }

  /** Takes `count` outcomes, of which `nonzero` are `amount` and the rest 0. */
  record(index: number, count: number, nonzero: number, amount: number): void {
    this.counts[index]! += count;
    if (nonzero === 0) return;
    const all = joined(this.amountsOf(index), { count: nonzero, mean: amount, scatter: 0 });
    this.nonzeros[index] = all.count;
    this.amounts[index] = all.mean;
    this.scatters[index] = all.scatter;
    this.hasNegatives ||= amount < 0;
  }

  amountsOf(index: number): OutcomeTally {
    return {
      count: this.nonzeros[index]!,
      mean: this.amounts[index]!,
      scatter: this.scatters[index]!,
    };
  }

  /** With the zeros. */
  outcomesOf(index: number): OutcomeTally {
    const zeros = this.counts[index]! - this.nonzeros[index]!;
    const amounts = this.amountsOf(index);
    return zeros === 0 ? amounts : joined(amounts, { count: zeros, mean: 0, scatter: 0 });
  }

  /** The positions that have outcomes. */
  tried(): number[] {
    const tried = [];
    for (let i = 0; i < this.size; i++) if (this.counts[i]! > 0) tried.push(i);
    return tried;
  }

  areBinary(): boolean {
    for (let i = 0; i < this.size; i++) {
      if (this.nonzeros[i]! > 0 && (this.amounts[i] !== 1 || this.scatters[i]! > 0)) return false;
    }
    return true;
  }

  shareOfZeros(): number {
    let [count, nonzero] = [0, 0];
    for (let i = 0; i < this.size; i++) {
      count += this.counts[i]!;
      nonzero += this.nonzeros[i]!;
    }
    return 1 - nonzero / count;
  }

  /** A copy, with room for one more alternative if asked. */
  copy({ isLonger = false } = {}): Samples {
    const of = (column: Float64Array): Float64Array =>
      isLonger ? appended(column, 0) : column.slice();
    return new Samples(
      of(this.counts),
      of(this.nonzeros),
      of(this.amounts),
      of(this.scatters),
      this.hasNegatives,
    );
  }

  save(): Json {
    const { counts, nonzeros, amounts, scatters, hasNegatives } = this;
    return {
      counts: [...counts],
      nonzeros: [...nonzeros],
      amounts: [...amounts],
      scatters: [...scatters],
      hasNegatives,
    };
  }

  static load(state: unknown, size: number): Samples {
    const sums = field.vector(size, { min: 0 });
    const shape = {
      counts: sums,
      nonzeros: sums,
      amounts: field.vector(size),
      scatters: sums,
      hasNegatives: field.boolean(),
    };
    const { counts, nonzeros, amounts, scatters, hasNegatives } = decodeState(
      field.record(shape),
      state,
    );
    if (nonzeros.some((n, i) => n > counts[i]! || (n > 0 && !hasNegatives && amounts[i]! <= 0))) {
      throw new OptilearnError("invalid-snapshot", "The snapshot's outcomes do not add up.");
    }
    return new Samples(counts, nonzeros, amounts, scatters, hasNegatives);
  }
}
