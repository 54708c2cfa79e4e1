import type { Goal } from "@optilearn/core";
import type { Site } from "./evidence.js";

/** Where the sites' mean outcomes lie. The wild ones are left out. */
export interface OutcomeRange {
  readonly best: number;
  readonly secondBest: number;
  readonly secondWorst: number;
  readonly worst: number;
  /** Those of the best and the worst that several sites share, as at a floor or a ceiling. */
  readonly tied: readonly number[];
}

/** Fewer different outcomes say nothing of their distribution's shape. */
const LEAST_LEVELS = 5;
/** An outcome is wild if it falls short of the best by this many times as much as the next one. */
export const WILD_RATIO = 10;
// The square of a smaller range underflows.
const LEAST_RANGE = 1e-130;

/**
 * Undefined if there are too few different outcomes. Only bad ones can be wild, since a very good
 * one is what a search is for. At least half of the different outcomes are never wild.
 */
export function outcomeRangeOf(sites: readonly Site[], goal: Goal): OutcomeRange | undefined {
  const sign = goal === "minimize" ? 1 : -1;
  const levels = [...new Set(sites.map(({ mean }) => mean))].sort((a, b) => sign * (a - b));
  if (levels.length < LEAST_LEVELS) return undefined;
  const best = levels[0]!;
  const shortfall = (outcome: number): number => sign * (outcome - best);
  let tame = Math.max(LEAST_LEVELS, Math.ceil(levels.length / 2));
  while (shortfall(levels[tame] ?? NaN) <= WILD_RATIO * shortfall(levels[tame - 1]!)) tame++;

  const worst = levels[tame - 1]!;
  if (shortfall(worst) < LEAST_RANGE) return undefined;
  const tied = [best, worst].filter((end) => sites.filter(({ mean }) => mean === end).length > 1);
  return { best, secondBest: levels[1]!, secondWorst: levels[tame - 2]!, worst, tied };
}
