import type { Registry } from "@optilearn/core";
import type { Random } from "@optilearn/math";
import { crossEntropySearch } from "./cross-entropy.js";
import { exhaustiveSearch } from "./exhaustive-search.js";
import { learnerSearch } from "./learner-search.js";
import type { Values } from "./option-path.js";
import type { Assignment } from "./plan.js";
import type { TuningResult } from "./results.js";
import { ranked } from "./search.js";
import { runTrial } from "./trial.js";

const searches = {
  learner: learnerSearch,
  "cross-entropy": crossEntropySearch,
  exhaustive: exhaustiveSearch,
};

const mostFinalists = 4;
/** How many times as many runs a finalist gets as a candidate. */
const playOffLength = 3;

export function mostSearchRuns({ candidates, runsEach }: Assignment): number {
  return (candidates + (mostFinalists + 1) * playOffLength) * runsEach;
}

/**
 * Searches, then holds a play-off on new runs between the best few and the start, since the best
 * of many noisy figures is partly the luckiest. The winner has no values if it is the start.
 */
export function findWinner(
  assignment: Assignment,
  at: { readonly random: Random; readonly registry: Registry },
  onRuns: (count: number) => void,
): { values: Values; search: TuningResult["search"] } {
  const { match, tuned, method, candidates, runsEach, entrantWith } = assignment;
  const { random, registry } = at;
  let failed = 0;
  let firstFailure: TuningResult["search"]["firstFailure"] = null;
  const lossOf = (values: Values, round: number): number => {
    const { loss, failure } = runTrial(match, entrantWith(values), random.split(round), runsEach);
    if (failure !== undefined) {
      failed++;
      firstFailure ??= { values, message: failure };
    }
    onRuns(runsEach);
    return loss;
  };
  const found = searches[method]({
    tuned,
    candidates,
    lossOf,
    registry,
    random: random.split("search"),
  });

  const distinct = [...new Map(found.map((values) => [JSON.stringify(values), values])).values()];
  const runs = playOffLength * runsEach;
  const playOff = [{}, ...distinct.slice(0, mostFinalists)].map((values) => {
    const { loss } = runTrial(match, entrantWith(values), random.split("play-off"), runs);
    onRuns(runs);
    return { values, loss };
  });
  return {
    values: ranked(playOff)[0]?.values ?? {},
    search: { method, candidates, failed, firstFailure },
  };
}
