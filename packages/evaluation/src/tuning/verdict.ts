import type { TuningResult } from "./results.js";

const rounded = (x: number): number => Number(x.toPrecision(3));

/** The answer in a sentence. `isChanged` is false where the start won. */
export function tuningVerdict(result: Omit<TuningResult, "verdict">, isChanged: boolean): string {
  const { winner, start, difference, metric, better, runs } = result;
  const fresh = runs === 1 ? "one fresh run" : `${runs.toLocaleString("en")} fresh runs`;
  if (winner.failedRuns > 0) {
    return `The ${isChanged ? "winner" : "start, which nothing beat,"} threw in ${winner.failedRuns} of ${fresh}.`;
  }
  if (winner.figure.mean === null) return `No fresh run has a figure for ${metric}.`;
  const after = rounded(winner.figure.mean);
  if (!isChanged) return `Nothing beat the start, which has ${metric} ${after} over ${fresh}.`;
  if (start.failedRuns > 0 || start.figure.mean === null) {
    return `The winner has ${metric} ${after} over ${fresh}, which the start could not finish.`;
  }
  const change = `${metric} from ${rounded(start.figure.mean)} to ${after}`;
  if (!difference.separated) return `Tuning moved ${change}, but ${fresh} cannot separate the two.`;
  return difference.mean! < 0 === (better === "lower")
    ? `Tuning improved ${change} over ${fresh}.`
    : `Tuning worsened ${change} over ${fresh}: keep the start, or raise tune.runs.`;
}
