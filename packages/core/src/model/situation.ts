import type { Vector } from "@optilearn/math";
import type { BeliefView } from "../belief/view.js";

/** What describes an alternative or a context: numbers, or named numbers and categories. */
export type Features = readonly number[] | Readonly<Record<string, number | string>>;

export type Goal = "maximize" | "minimize";

/** Whether only the last recommendation counts, or every outcome on the way. */
export type Objective = "final" | "cumulative";

/** Positions of alternatives, ascending. */
export type Indices = Vector;

/** The alternatives by position. The list may grow, and a position that has been tried is never reused. */
export interface Alternatives {
  readonly size: number;
  id(index: number): string;
  /** All alternatives have features of one shape, or none has any. */
  features(index: number): Features | undefined;
  /** The cost of one experiment; 1 unless given. */
  cost(index: number): number;
}

/**
 * The state of a learning problem: belief, context and resources. It is valid only during the
 * call that receives it.
 */
export interface Situation {
  /** Oriented so that more is always better. */
  readonly belief: BeliefView;
  readonly context: Features | undefined;
  readonly alternatives: Alternatives;
  /** Those not retired: any of them may be recommended in the end. */
  readonly active: Indices;
  /** Those that may be chosen now. Never empty, and all active. */
  readonly eligible: Indices;
  /** Observations of each alternative, and their sum. Simulated pending decisions count. */
  readonly counts: Vector;
  readonly observations: number;
  /** How many of each count are simulated pending decisions. Absent when none is. */
  readonly simulated?: Vector | undefined;
  /** Decisions made so far. */
  readonly step: number;
  /** Decisions still to make, this one included. Infinite when there is no budget. */
  readonly remaining: number;
  readonly objective: Objective;
}

/** The largest of `values` at these positions. */
export function maxAmong(values: Vector, among: Indices): number {
  let max = -Infinity;
  for (let k = 0; k < among.length; k++) {
    const value = values[among[k]!]!;
    if (value > max) max = value;
  }
  return max;
}

/** The positions that share the largest value. It is empty if any value is NaN. */
export function leadersAmong(values: Vector, among: Indices): number[] {
  let max = -Infinity;
  let first = 0;
  let ties = 0;
  for (let k = 0; k < among.length; k++) {
    const value = values[among[k]!]!;
    if (value < max) continue;
    if (value > max) {
      max = value;
      first = k;
      ties = 1;
    } else if (value === max) ties++;
    else return [];
  }
  const leaders = [among[first]!];
  for (let k = first + 1; leaders.length < ties; k++) {
    if (values[among[k]!] === max) leaders.push(among[k]!);
  }
  return leaders;
}

export function contains(indices: Indices, index: number): boolean {
  if (indices[index] === index) return true;
  let [low, high] = [0, indices.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (indices[middle]! < index) low = middle + 1;
    else high = middle;
  }
  return indices[low] === index;
}
