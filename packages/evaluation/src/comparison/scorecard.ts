import type { Warning } from "@optilearn/core";
import { addValue, mergeMoments, type Moments, noMoments } from "../statistics/moments.js";
import type { Match } from "./plan.js";
import type { Played } from "./play.js";
import type { Failure } from "./results.js";

/** Longer lists have no shares by alternative. */
export const mostShares = 200;
/** The last rank stands for all the rest. */
const mostRanks = 11;

/** So many of the first runs are asked for their warnings. */
export const diagnosedRuns = 20;

/**
 * What one policy did over some runs, as plain JSON. It keeps a final figure per run, which
 * quantiles and paired differences need, and only sums of all else.
 */
export interface Scorecard {
  /** By metric, then by run. Null where a run has no figure. */
  readonly figures: (number | null)[][];
  readonly curve: Moments[];
  readonly pulls: number[];
  readonly pullsByRank: number[];
  totalPulls: number;
  failedRuns: number;
  firstFailure: Failure | null;
  seconds: number;
  /** Of each run that was asked for them. */
  warnings?: (readonly Warning[])[];
}

export function emptyScorecard({ metrics, checkpoints, ids = [] }: Match): Scorecard {
  const zeros = (length: number): number[] => new Array<number>(length).fill(0);
  return {
    figures: metrics.map(() => []),
    curve: checkpoints.map(noMoments),
    pulls: zeros(ids.length > mostShares ? 0 : ids.length),
    pullsByRank: zeros(Math.min(ids.length, mostRanks)),
    totalPulls: 0,
    failedRuns: 0,
    firstFailure: null,
    seconds: 0,
  };
}

export function addRun(card: Scorecard, played: Played, at: Pick<Failure, "seed" | "run">): void {
  if ("message" in played) {
    for (const column of card.figures) column.push(null);
    card.failedRuns++;
    card.firstFailure ??= { ...at, ...played };
    return;
  }
  const { figures, curve, pulls, values, warnings } = played;
  if (warnings) (card.warnings ??= []).push(warnings);
  // Adding 0 turns −0 into 0, as a trip through JSON would.
  figures.forEach((x, m) => card.figures[m]!.push(Number.isFinite(x) ? x + 0 : null));
  curve.forEach((x, k) => addValue(card.curve[k]!, Number.isFinite(x) ? x + 0 : NaN));
  const last = card.pullsByRank.length - 1;
  pulls.forEach((count, index) => {
    let rank = 0;
    for (let i = 0; i < values.length && rank < last; i++) if (values[i]! > values[index]!) rank++;
    card.pullsByRank[rank]! += count;
    if (index < card.pulls.length) card.pulls[index]! += count;
    card.totalPulls += count;
  });
}

/** Appends later runs. The order matters to the last bit, so it is always that of the runs. */
export function mergeScorecards(into: Scorecard, later: Scorecard): void {
  later.figures.forEach((column, m) => column.forEach((x) => into.figures[m]!.push(x)));
  later.curve.forEach((moments, k) => mergeMoments(into.curve[k]!, moments));
  later.pulls.forEach((count, i) => (into.pulls[i]! += count));
  later.pullsByRank.forEach((count, i) => (into.pullsByRank[i]! += count));
  into.totalPulls += later.totalPulls;
  into.failedRuns += later.failedRuns;
  into.firstFailure ??= later.firstFailure;
  into.seconds += later.seconds;
  if (later.warnings) (into.warnings ??= []).push(...later.warnings);
}

/** The first of each kind that came in most runs. Any one run may warn by chance. */
export function usualWarnings({ warnings = [] }: Scorecard): Warning[] {
  const codes = new Set(warnings.flat().map(({ code }) => code));
  return [...codes].flatMap((code) => {
    const found = warnings.flatMap((ofRun) => ofRun.find((warning) => warning.code === code) ?? []);
    return found.length > warnings.length / 2 ? [found[0]!] : [];
  });
}
