import type { Goal, Observation, Outcome, Standing } from "@optilearn/core";
import { createLearner } from "optilearn";
import type { Caller } from "../caller.js";
import { type Candidates, describeRow } from "../candidates/candidates.js";
import { rowName } from "../text/row-name.js";
import { quoted } from "../text/words.js";

/** A table's results, row by row. */
export interface RowResults {
  readonly candidates: Candidates;
  readonly outcomeOf: (row: number) => Outcome | undefined;
}

export function observationsOf(
  { candidates, outcomeOf }: RowResults,
  periods?: readonly string[],
): Observation[] {
  return Array.from(candidates.ofRow).flatMap((candidate, row) => {
    const outcome = outcomeOf(row);
    return outcome === undefined
      ? []
      : [{ alternative: String(candidate), outcome, period: periods?.[row] }];
  });
}

/** Looking for periods that nobody named is worth about a second, which these bounds keep it to. */
const mostCandidates = 200;
const mostRows = 50_000;

/** A change in the leader's chance of being best that would change what is done. */
const telling = 0.25;

/** Whether the column could be periods: it has several values, and most rows share one with a rival. */
function couldBePeriods(observations: readonly Observation[]): boolean {
  const rivals = new Map<string | undefined, Set<unknown>>();
  for (const { period, alternative } of observations)
    rivals.set(period, (rivals.get(period) ?? new Set()).add(alternative));
  const shared = observations.filter(({ period }) => rivals.get(period)!.size > 1);
  const candidates = new Set(observations.map(({ alternative }) => alternative)).size;
  const pairs = [...rivals.values()].reduce((sum, { size }) => sum + size, 0);
  return rivals.size > 1 && pairs > candidates && shared.length >= observations.length / 2;
}

/** Warns of each spare column that would change the answer, if it were taken for the periods. */
export function warnOfPeriods(results: RowResults, goal: Goal | undefined, caller: Caller): void {
  const { candidates } = results;
  const alternatives = candidates.firstRow.length;
  if (candidates.periods || alternatives > mostCandidates || candidates.ofRow.length > mostRows)
    return;
  const chancesOf = (observations: Observation[]): Standing[] => {
    const belief = { use: "pooled-regression" };
    return createLearner({
      alternatives,
      belief,
      goal,
      observations,
      seed: 1,
      history: false,
    }).chances();
  };
  const leaderOf = (chances: Standing[]): number =>
    chances.reduce(
      (best, { probabilityBest }, i) =>
        probabilityBest > chances[best]!.probabilityBest ? i : best,
      0,
    );
  const nameOf = (candidate: number): string =>
    rowName(describeRow(candidates, candidates.firstRow[candidate]!));

  let overall: Standing[] | undefined;
  for (const column of candidates.spare) {
    const observations = observationsOf(results, column.cells);
    if (!couldBePeriods(observations)) continue;
    overall ??= chancesOf(observationsOf(results));
    const within = chancesOf(observations);
    const [before, after] = [leaderOf(overall), leaderOf(within)];
    const fall = overall[before]!.probabilityBest - within[before]!.probabilityBest;
    if (fall < (before === after ? telling : telling / 2)) continue;
    const change =
      before === after
        ? `the lead of ${nameOf(before)} is much less sure`
        : `${nameOf(after)} leads, and not ${nameOf(before)}`;
    caller.warn(
      "confounded-periods",
      `Compared within each value of column ${quoted(column.name)}, ${change}: the results and the share of trials ` +
        `both change with it. To compare like with like, give ${caller.setting("period", column.name)}.`,
    );
  }
}
