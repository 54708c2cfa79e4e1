import { dot, type Vector } from "@optilearn/math";
import { weightsOf } from "./weights.js";

/** A finite distribution over truths. It is never edited, so forks share it. */
export class TruthTable {
  readonly weights: Float64Array;
  #means: Float64Array | undefined;
  #variances: Float64Array | undefined;

  /** A column holds one alternative's value under each truth. */
  constructor(
    readonly columns: readonly Float64Array[],
    readonly logWeights: Float64Array,
  ) {
    this.weights = weightsOf(logWeights);
  }

  get means(): Vector {
    return (this.#means ??= this.meansUnder(this.weights, new Float64Array(this.columns.length)));
  }

  get variances(): Vector {
    return (this.#variances ??= Float64Array.from(this.means, (mean, index) =>
      this.expect(index, (value) => (value - mean) ** 2),
    ));
  }

  meansUnder(weights: Float64Array, into: Float64Array): Float64Array {
    for (let i = 0; i < into.length; i++) into[i] = dot(weights, this.columns[i]!);
    return into;
  }

  expect(index: number, of: (value: number) => number): number {
    return dot(this.weights, this.columns[index]!.map(of));
  }

  /** The least value with at least this probability at or below it. */
  quantile(index: number, probability: number): number {
    const column = this.columns[index]!;
    const live = [...column.keys()].filter((k) => this.weights[k]! > 0);
    live.sort((a, b) => column[a]! - column[b]!);
    let reached = 0;
    const found = live.find((k) => (reached += this.weights[k]!) >= probability);
    return column[probability < 1 && found !== undefined ? found : live.at(-1)!]!;
  }
}
