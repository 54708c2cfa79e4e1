import { registryOf } from "@optilearn/core";
import type { CompareOptions } from "../comparison/compare.js";
import { play } from "../comparison/play.js";
import { addRun, diagnosedRuns, emptyScorecard, usualWarnings } from "../comparison/scorecard.js";
import { pairedDifference, summarise } from "../statistics/figures.js";
import type { TuningExperiment } from "./experiment.js";
import { findWinner, mostSearchRuns } from "./find-winner.js";
import type { Values } from "./option-path.js";
import { type Assignment, planTuning, type TuningPlan } from "./plan.js";
import type { TestedSetting, Tuning, TuningResult } from "./results.js";
import { tuningVerdict } from "./verdict.js";

/** These are the runs of `compare`, which therefore gives the same figures for the same seed. */
function testAfresh(
  { root, runs, seed }: TuningPlan,
  { match, entrantWith, startValues }: Assignment,
  changes: Values,
  onRuns: (count: number) => void,
): { setting: TestedSetting; column: readonly (number | null)[] } {
  const entrant = entrantWith(changes);
  const card = emptyScorecard(match);
  for (let run = 1; run <= runs; run++) {
    addRun(card, play(match, entrant, root.split(run), { diagnoses: run <= diagnosedRuns }), {
      seed,
      run,
    });
    onRuns(1);
  }
  const column = card.figures[0]!;
  const entries = Object.entries({ ...startValues, ...changes });
  const setting = {
    values: Object.fromEntries(entries.map(([path, value]) => [path, value ?? null])),
    policy: entrant.policy,
    belief: entrant.belief,
    figure: summarise(column, match.metrics[0]!.quantile),
    failedRuns: card.failedRuns,
    firstFailure: card.firstFailure,
    warnings: usualWarnings(card),
  };
  return { setting, column };
}

/**
 * Searches the options of each policy for each problem, by the first metric, and tests each winner
 * against its untuned start on runs that the search never saw.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.12.
 */
export function tune(experiment: TuningExperiment, options: CompareOptions = {}): Tuning {
  const registry = registryOf(options);
  const plan = planTuning(experiment, registry);
  const { name = null, assignments, runs } = plan;
  const total = assignments.reduce((sum, each) => sum + mostSearchRuns(each) + 2 * runs, 0);
  let done = 0;
  const onRuns = (count: number): void => {
    done += count;
    options.onProgress?.(done, total);
  };

  const results = assignments.map((assignment): TuningResult => {
    const searched = done + mostSearchRuns(assignment);
    const random = plan.root.split("tuning");
    const { values, search } = findWinner(assignment, { random, registry }, onRuns);
    done = searched;
    const start = testAfresh(plan, assignment, {}, onRuns);
    const winner = testAfresh(plan, assignment, values, onRuns);
    const { name: metric, better, quantile } = assignment.match.metrics[0]!;
    const result = {
      problem: assignment.match.name,
      policy: assignment.name,
      metric,
      better,
      winner: winner.setting,
      start: start.setting,
      difference: pairedDifference(winner.column, start.column, quantile),
      runs,
      search,
    };
    return { verdict: tuningVerdict(result, Object.keys(values).length > 0), ...result };
  });
  return { name, results };
}
