import type { Indices } from "@optilearn/core";
import type { Vector } from "@optilearn/math";

/** The two highest means, which are all that an independent alternative competes with. */
export class Rivals {
  /** The first position with the highest mean. */
  readonly leader: number;
  readonly highest: number;
  readonly runnerUp: number;

  constructor(means: Vector, among: Indices) {
    let leader = among[0]!;
    let highest = -Infinity;
    let runnerUp = -Infinity;
    for (let k = 0; k < among.length; k++) {
      const mean = means[among[k]!]!;
      if (mean <= runnerUp) continue;
      if (mean > highest) {
        runnerUp = highest;
        highest = mean;
        leader = among[k]!;
      } else runnerUp = mean;
    }
    this.leader = leader;
    this.highest = highest;
    this.runnerUp = runnerUp;
  }

  /** The highest mean among the others. */
  of(index: number): number {
    return index === this.leader ? this.runnerUp : this.highest;
  }
}
