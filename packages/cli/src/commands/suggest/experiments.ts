import type { Learner } from "@optilearn/core";
import { createLearner } from "optilearn";
import { alternativesOf } from "../../candidates/alternatives.js";
import { describeRow, type RowDescription } from "../../candidates/candidates.js";
import { bestOf, type Measurements } from "../../candidates/measurements.js";
import { normalPrior } from "../../candidates/normal-prior.js";
import { learnFromRow } from "../../candidates/refused-outcome.js";
import type { LearnerChoices, PartChoice } from "../../parts/learner-choices.js";
import { methodOf, type Method } from "../../parts/method.js";
import { counted } from "../../terminal/text.js";
import { columnsOf, type SuggestedRows } from "./rows.js";

export interface Prediction extends RowDescription {
  readonly mean: number;
  readonly sd: number;
  /** How many results the candidate has, and their average. */
  readonly count: number;
  readonly observed?: number;
}

export interface ExperimentPlan extends SuggestedRows {
  readonly suggestions: readonly Prediction[];
  /** The candidate with the best average result. */
  readonly best: Prediction | null;
  /** The candidate with the best prediction, measured or not. */
  readonly predictedBest: Prediction | null;
  readonly outcome: string;
  readonly goal: "maximize" | "minimize";
  readonly candidates: number;
  readonly measured: number;
  readonly results: number;
  readonly method: Method;
}

function chooseBelief(measurements: Measurements, given?: PartChoice): PartChoice {
  const hasFeatures = measurements.candidates.features.length > 0;
  const belief = given ?? { use: hasFeatures ? "gaussian-process" : "normal" };
  return belief.use === "normal" ? { ...normalPrior(measurements), ...belief } : belief;
}

/** For each candidate, its first row that has been run, or not; failing that, its first row. */
function firstRows({ candidates, outcomes }: Measurements, state: "run" | "open"): number[] {
  const rows = [...candidates.firstRow];
  for (let row = outcomes.length - 1; row >= 0; row--) {
    if (Number.isNaN(outcomes[row]) === (state === "open")) rows[candidates.ofRow[row]!] = row;
  }
  return rows;
}

function shortfall(left: number, batch: number): string {
  return left === 0
    ? "Every candidate has a result. Add rows with an empty outcome, or give --allow-repeats."
    : `--batch is ${batch}, but the table has only ${counted(left, "candidate")} not yet run. ` +
        "Give --allow-repeats to fill the batch with replicates.";
}

/** The next experiments, spread so that each is worth running while the others are pending. */
export function planExperiments(
  measurements: Measurements,
  choices: LearnerChoices,
  { batch = 1, allowRepeats = false }: { batch?: number; allowRepeats?: boolean },
  warn: (message: string) => void,
): { plan: ExperimentPlan; learner: Learner } {
  const { candidates, outcomes, counts, averages } = measurements;
  const { goal } = choices.study;
  const belief = chooseBelief(measurements, choices.belief);
  const learner = createLearner(
    { ...choices.study, alternatives: alternativesOf(candidates), belief },
    { plugins: choices.plugins },
  );
  outcomes.forEach((outcome, row) => {
    if (Number.isNaN(outcome)) return;
    learnFromRow(measurements, row, () => learner.observe(String(candidates.ofRow[row]), outcome));
  });
  const results = counts.reduce((sum, count) => sum + count, 0);

  const ids = Array.from(counts, (_, candidate) => String(candidate));
  const untried = ids.filter((_, candidate) => counts[candidate] === 0);
  const size = allowRepeats ? batch : Math.min(batch, untried.length);
  if (size < batch) warn(shortfall(size, batch));
  const eligibility = allowRepeats ? {} : { among: untried, distinct: true };
  const decisions = size > 0 ? learner.askBatch(size, eligibility) : [];

  const predict = (candidate: number, rows: readonly number[]): Prediction => {
    const { mean, sd } = learner.estimate(ids[candidate]!);
    const count = counts[candidate]!;
    const observed = count > 0 && { observed: averages[candidate] };
    return {
      ...describeRow(candidates, rows[candidate]!),
      mean,
      sd,
      count,
      ...observed,
    };
  };
  const resultRows = firstRows(measurements, "run");
  const leader = (find: () => number): Prediction | null =>
    results > 0 ? predict(find(), resultRows) : null;

  const openRows = firstRows(measurements, "open");
  const plan = {
    suggestions: decisions.map(({ alternative }) => predict(Number(alternative), openRows)),
    best: leader(() => bestOf(averages, goal === "minimize")),
    predictedBest: leader(() => Number(learner.recommend({ draws: 0 }).alternative)),
    outcome: measurements.column.name,
    goal,
    columns: columnsOf(candidates),
    candidates: ids.length,
    measured: ids.length - untried.length,
    results,
    method: methodOf(learner),
  };
  return { plan, learner };
}
