import type { Goal, Learner, Spec } from "@optilearn/core";
import type { Caller } from "../caller.js";
import { alternativesOf } from "../candidates/alternatives.js";
import { describeRow, type PeriodRole, type RowDescription } from "../candidates/candidates.js";
import { passOn } from "../candidates/learner-warnings.js";
import { bestOf, type Measurements } from "../candidates/measurements.js";
import { type Method, methodOf } from "../candidates/method.js";
import { normalPrior } from "../candidates/normal-prior.js";
import { learnFromRow } from "../candidates/refused-outcome.js";
import { tableLearner } from "../candidates/table-learner.js";
import type { TableOptions } from "../options.js";
import type { TrialStatus } from "../reading/trial-status.js";
import { counted } from "../text/words.js";
import { featureSharesOf } from "./feature-shares.js";
import { warnOfPeriods } from "./periods.js";
import { columnsOf, type SuggestedRows } from "./suggested-rows.js";

/** For a table with an outcome in each row that has been run. */
export interface ExperimentOptions extends TableOptions, PeriodRole {
  /** The column of results. An empty cell means that the row has not been run. */
  readonly outcome: string;
  /** How many rows to suggest; 1 if left out. */
  readonly batch?: number | undefined;
  /** A candidate may be run again. */
  readonly allowRepeats?: boolean | undefined;
  /** Adds `details` to the plan, which a report draws on. */
  readonly details?: boolean | undefined;
}

export interface Prediction extends RowDescription {
  readonly mean: number;
  readonly sd: number;
  /** How many results the candidate has, and their average. */
  readonly count: number;
  readonly observed?: number;
}

export interface ExperimentDetails {
  /** One for each candidate, in the table's order and under its first row. */
  readonly predictions: readonly (Omit<Prediction, "id" | "features"> & {
    readonly suggested: boolean;
  })[];
  /** How much each feature matters, most first; empty if the belief cannot say. */
  readonly featureShares: readonly { readonly name: string; readonly share: number }[];
}

export interface ExperimentPlan extends SuggestedRows {
  readonly suggestions: readonly Prediction[];
  /** The candidate with the best average result, or with periods the best of those measured. */
  readonly best: Prediction | null;
  /** The candidate with the best prediction, measured or not. */
  readonly predictedBest: Prediction | null;
  readonly outcome: string;
  readonly goal: Goal;
  readonly candidates: number;
  readonly measured: number;
  readonly results: number;
  /** The rows that have failed, and those under way. */
  readonly failed: number;
  readonly pending: number;
  readonly method: Method;
  readonly details?: ExperimentDetails;
}

function chooseBelief(measurements: Measurements, given?: Spec): Spec {
  const { features, periods } = measurements.candidates;
  if (periods) return given ?? { use: "pooled-regression" };
  const hasFeatures = features.length > 0;
  const belief = given ?? { use: hasFeatures ? "gaussian-process" : "normal" };
  return belief.use === "normal" ? { ...normalPrior(measurements), ...belief } : belief;
}

/** For each candidate, its first row that has been run, or not; failing that, its first row. */
function firstRows(
  { candidates, outcomes, statuses }: Measurements,
  state: "run" | "open",
): number[] {
  const rows = [...candidates.firstRow];
  for (let row = outcomes.length - 1; row >= 0; row--) {
    if (statuses.has(row)) continue;
    if (Number.isNaN(outcomes[row]) === (state === "open")) rows[candidates.ofRow[row]!] = row;
  }
  return rows;
}

function shortfall(left: number, batch: number, { setting }: Caller): string {
  const repeats = setting("allowRepeats");
  return left === 0
    ? `Every candidate has been run. Add rows with an empty outcome, or give ${repeats}.`
    : `${setting("batch")} is ${batch}, but the table has only ${counted(left, "candidate")} not yet run. ` +
        `Give ${repeats} to fill the batch with replicates.`;
}

function estimateOf(
  learner: Learner,
  { counts, averages }: Measurements,
  candidate: number,
): Omit<Prediction, keyof RowDescription> {
  const { mean, sd } = learner.estimate(String(candidate));
  const count = counts[candidate]!;
  return { mean, sd, count, ...(count > 0 && { observed: averages[candidate] }) };
}

function detailsOf(
  learner: Learner,
  measurements: Measurements,
  suggested: ReadonlySet<number>,
): ExperimentDetails {
  const { firstRow, features } = measurements.candidates;
  const canWeigh = features.length > 1 && measurements.counts.some((count) => count > 0);
  return {
    predictions: firstRow.map((row, candidate) => ({
      row: row + 1,
      ...estimateOf(learner, measurements, candidate),
      suggested: suggested.has(candidate),
    })),
    featureShares: canWeigh ? featureSharesOf(learner) : [],
  };
}

/** The candidate of each row that has the status. */
function idsWith({ statuses, candidates }: Measurements, wanted: TrialStatus): string[] {
  return [...statuses].flatMap(([row, status]) =>
    status === wanted ? [String(candidates.ofRow[row])] : [],
  );
}

/** The next experiments, spread so that each is worth running while the others are pending. */
export function planExperiments(
  measurements: Measurements,
  options: ExperimentOptions,
  caller: Caller,
): ExperimentPlan {
  const { candidates, outcomes, counts, averages } = measurements;
  const { goal = "maximize", batch = 1, allowRepeats = false } = options;
  const belief = chooseBelief(measurements, options.belief);
  const learner = tableLearner(options, { alternatives: alternativesOf(candidates), belief });
  const [failed, pending] = [idsWith(measurements, "failed"), idsWith(measurements, "pending")];
  // Rows have no order in time. Failures that came last would look like a breakdown.
  for (const id of failed) learner.observe(id, { failed: true });
  outcomes.forEach((outcome, row) => {
    if (Number.isNaN(outcome)) return;
    const circumstances = candidates.periods && { period: candidates.periods[row] };
    learnFromRow(measurements, row, () =>
      learner.observe(String(candidates.ofRow[row]), outcome, circumstances),
    );
  });
  const results = counts.reduce((sum, count) => sum + count, 0);
  const outcomeOf = (row: number): number | undefined =>
    Number.isNaN(outcomes[row]) ? undefined : outcomes[row];
  warnOfPeriods({ candidates, outcomeOf }, goal, caller);

  const ids = Array.from(counts, (_, candidate) => String(candidate));
  for (const id of pending) learner.ask({ among: [id] });
  const begun = new Set([...failed, ...pending]);
  // Scoring a large table for ties would cost as much as a suggestion.
  const recommendation = learner.recommend({
    draws: options.policy && counts.length <= 1000 ? 1 : 0,
  });
  passOn(recommendation.warnings, candidates.firstRow, caller);
  const untried = ids.filter((id, candidate) => counts[candidate] === 0 && !begun.has(id));
  const size = allowRepeats ? batch : Math.min(batch, untried.length);
  if (size < batch) caller.warn("few-candidates", shortfall(size, batch, caller));
  const eligibility = allowRepeats ? {} : { among: untried, distinct: true };
  const decisions = size > 0 ? learner.askBatch(size, eligibility) : [];

  const predict = (candidate: number, rows: readonly number[]): Prediction => ({
    ...describeRow(candidates, rows[candidate]!),
    ...estimateOf(learner, measurements, candidate),
  });
  const resultRows = firstRows(measurements, "run");
  const leader = (find: () => number): Prediction | null =>
    results > 0 ? predict(find(), resultRows) : null;

  // Averages over unlike periods cannot be compared.
  const comparable = candidates.periods
    ? averages.map((average, i) => (Number.isNaN(average) ? NaN : learner.estimate(String(i)).mean))
    : averages;
  const openRows = firstRows(measurements, "open");
  const chosen = decisions.map(({ alternative }) => Number(alternative));
  return {
    suggestions: chosen.map((candidate) => predict(candidate, openRows)),
    best: leader(() => bestOf(comparable, goal === "minimize")),
    predictedBest: leader(() => Number(recommendation.alternative)),
    outcome: measurements.column.name,
    goal,
    columns: columnsOf(candidates),
    candidates: ids.length,
    measured: counts.filter((count) => count > 0).length,
    failed: failed.length,
    pending: pending.length,
    results,
    method: methodOf(learner),
    ...(options.details && { details: detailsOf(learner, measurements, new Set(chosen)) }),
  };
}
