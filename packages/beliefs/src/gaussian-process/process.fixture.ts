import { type BeliefSetup, decode, type Features, type Goal, type InputsOf } from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import { gaussianProcess } from "./gaussian-process.js";
import type { options } from "./options.js";
import type { ProcessBelief } from "./process-belief.js";

export type Options = InputsOf<typeof options>;

export function processOver(
  features: readonly Features[],
  given: Options = {},
  goal: Goal = "maximize",
): ProcessBelief {
  const setup = {
    alternatives: { size: features.length, features: (index: number) => features[index] },
    goal,
  } as BeliefSetup;
  const decoded = decode(gaussianProcess.codec, given, "belief");
  return gaussianProcess.create(decoded as never, setup as never) as ProcessBelief;
}

export function positions(size: number): number[] {
  return Array.from({ length: size }, (_, index) => index);
}

/** Points scattered over the unit cube. */
export function cloud(size: number, width: number, seed = 1): number[][] {
  const random = createRandom(seed);
  return positions(size).map(() => positions(width).map(() => random.uniform()));
}

export function largestGap(a: Iterable<number>, b: Iterable<number>): number {
  const others = [...b];
  return [...a].reduce((most, x, i) => Math.max(most, Math.abs(x - others[i]!)), 0);
}

/** Everything that can be read from a belief, for comparing two bit for bit. */
export function readings(belief: ProcessBelief): unknown {
  const among = positions(belief.means.length);
  const truth = new Float64Array(among.length);
  belief.drawTruth(createRandom(1), truth, among);
  const { direction, scale } = belief.shift(1, 2, among);
  return [[...belief.means], [...belief.variances], truth, [...direction], scale];
}

/** The textbook update of a full covariance matrix by one outcome. */
export class DenseNormal {
  constructor(
    public means: number[],
    public covariance: number[][],
    private readonly noiseVariance: number,
  ) {}

  get variances(): number[] {
    return this.covariance.map((row, i) => row[i]!);
  }

  observe(index: number, outcome: number): void {
    const column = this.covariance[index]!;
    const total = column[index]! + this.noiseVariance;
    const surprise = outcome - this.means[index]!;
    this.means = this.means.map((mean, i) => mean + (column[i]! * surprise) / total);
    this.covariance = this.covariance.map((row, i) =>
      row.map((entry, j) => entry - (column[i]! * column[j]!) / total),
    );
  }
}
