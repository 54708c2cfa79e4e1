import { maxAmong, type Situation } from "@optilearn/core";
import type { Vector } from "@optilearn/math";
import { Rivals } from "./rivals.js";

export const gainObjectives = ["highest-mean", "squared-error", "largest-absolute"] as const;

/** What information is wanted for. The last two are Optimal Learning's exercises 4.17 and 4.19. */
export type GainObjective = (typeof gainObjectives)[number];

/** The log of the improvement in the objective that is expected from repeats of one experiment. */
export type LogGain = (index: number, repeats: number) => number;

/** A function of the next means that is never negative, and whose expectation is the gain. */
export type Rise = (next: Vector) => number;

export function magnitudes(means: Vector): Float64Array {
  return Float64Array.from(means, Math.abs);
}

/**
 * A new best is measured against the new mean of today's leader. Means are martingales, so that
 * has the same expectation as today's best, but it cancels most of the noise and the rounding.
 */
export function riseIn({ belief, active }: Situation, objective: GainObjective): Rise {
  const means = Float64Array.from(belief.means);
  if (objective === "highest-mean") {
    const { leader } = new Rivals(means, active);
    return (next) => maxAmong(next, active) - next[leader]!;
  }
  const positions = Array.from(active);
  if (objective === "squared-error") {
    // By the law of total variance, a variance is expected to fall by that of its next mean.
    return (next) => positions.reduce((sum, i) => sum + (next[i]! - means[i]!) ** 2, 0);
  }
  const { leader } = new Rivals(magnitudes(means), active);
  const side = means[leader]! < 0 ? -1 : 1;
  return (next) =>
    positions.reduce((max, i) => Math.max(max, Math.abs(next[i]!)), 0) - side * next[leader]!;
}
