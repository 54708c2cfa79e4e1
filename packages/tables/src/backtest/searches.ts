import type { Learner } from "@optilearn/core";
import { createRandom, type Random } from "@optilearn/math";
import type { Caller } from "../caller.js";
import { alternativesOf } from "../candidates/alternatives.js";
import { describeRow, type RowDescription } from "../candidates/candidates.js";
import { passOn } from "../candidates/learner-warnings.js";
import { bestOf, type Measurements } from "../candidates/measurements.js";
import { type Method, methodOf } from "../candidates/method.js";
import { learnFromRow } from "../candidates/refused-outcome.js";
import { defaultSeed, tableLearner } from "../candidates/table-learner.js";
import type { TableOptions } from "../options.js";
import { type Average, GapCurve } from "./gap-curve.js";

export interface BacktestOptions extends TableOptions {
  /** The column of results. Every candidate needs one. */
  readonly outcome: string;
  /** The experiments in each run. */
  readonly budget: number;
  /** The searches to average over; 20 if left out. */
  readonly runs?: number | undefined;
  /** Adds `details` to the result, which a report draws on. */
  readonly details?: boolean | undefined;
  /** Called after each experiment. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Every list has an entry for each candidate, in the table's order. */
export interface BacktestDetails {
  /** The candidate's average result, or the table's worst if it failed. */
  readonly observed: readonly number[];
  /** How often the search measured it, over all the runs. */
  readonly picks: readonly number[];
  readonly features: readonly {
    readonly name: string;
    readonly values: readonly (number | string)[];
  }[];
}

export interface Backtest {
  /** The table's best value less the best one measured; never negative, also when minimising. */
  readonly gap: Average;
  readonly randomGap: Average;
  /** The share of runs that measured the very best candidate. */
  readonly foundBest: number;
  readonly randomFoundBest: number;
  readonly best: RowDescription & { readonly observed: number };
  readonly outcome: string;
  readonly candidates: number;
  readonly budget: number;
  readonly runs: number;
  readonly randomRuns: number;
  readonly method: Method;
  readonly curve: readonly { experiments: number; gap: Average; randomGap: Average }[];
  readonly details?: BacktestDetails;
}

/** Random search costs next to nothing, so it need not add much noise to the comparison. */
const leastRandomRuns = 1000;

function search(
  learner: Learner,
  measurements: Measurements,
  budget: number,
  onStep: (candidate: number) => void,
): number[] {
  const { averages, candidates } = measurements;
  let among = Array.from(averages, (_, candidate) => String(candidate));
  return Array.from({ length: budget }, () => {
    const { id, alternative } = learner.ask({ among });
    const candidate = Number(alternative);
    const row = candidates.firstRow[candidate]!;
    if (Number.isNaN(averages[candidate])) learner.fail(id);
    else learnFromRow(measurements, row, () => learner.tell(id, averages[candidate]!));
    among = among.filter((other) => other !== alternative);
    onStep(candidate);
    return candidate;
  });
}

/** The opening steps of a Fisher–Yates shuffle, which are uniform from any starting order. */
function shuffleFront(order: Int32Array, length: number, random: Random): Int32Array {
  for (let i = 0; i < length; i++) {
    const j = i + random.integer(order.length - i);
    [order[i], order[j]] = [order[j]!, order[i]!];
  }
  return order;
}

function detailsOf({ candidates, averages }: Measurements, picks: number[]): BacktestDetails {
  const features = candidates.features.map(({ name, values }) => ({
    name,
    values: candidates.firstRow.map((row) => values[row]!),
  }));
  return { observed: [...averages], picks, features };
}

/** Searches a fully measured table from no knowledge, `runs` times, never measuring twice. */
export function playSearches(
  measurements: Measurements,
  options: BacktestOptions,
  caller: Caller,
): Backtest {
  const { budget, runs = 20, seed = defaultSeed, onProgress } = options;
  const { candidates, averages, column } = measurements;
  const best = bestOf(averages, options.goal === "minimize");
  // A failed trial leaves the gap that the worst result would.
  const worst = averages[bestOf(averages, options.goal !== "minimize")]!;
  const observed = averages.map((value) => (Number.isNaN(value) ? worst : value));
  const gaps = observed.map((value) => Math.abs(averages[best]! - value));
  const alternatives = alternativesOf(candidates);
  const belief = options.belief ?? {
    use: candidates.features.length > 0 ? "gaussian-process" : "normal",
  };

  const seeds = createRandom(`backtest ${seed}`);
  const curve = new GapCurve(gaps, budget);
  const picks = Array.from(gaps, () => 0);
  let done = 0;
  const onStep = (candidate: number): void => {
    picks[candidate]!++;
    onProgress?.(++done, runs * budget);
  };
  let method: Method | undefined;
  for (let run = 0; run < runs; run++) {
    const study = { alternatives, belief, budget, seed: seeds.integer(2 ** 31) };
    const learner = tableLearner(options, study);
    method ??= methodOf(learner);
    curve.add(search(learner, measurements, budget, onStep));
    if (run === 0 && options.belief)
      passOn(learner.recommend({ draws: 0 }).warnings, candidates.firstRow, caller);
  }

  const random = createRandom(`random search ${seed}`);
  const randomCurve = new GapCurve(gaps, budget);
  const randomRuns = Math.max(runs, leastRandomRuns);
  const order = Int32Array.from(gaps.keys());
  for (let run = 0; run < randomRuns; run++) randomCurve.add(shuffleFront(order, budget, random));

  return {
    gap: curve.at(budget - 1),
    randomGap: randomCurve.at(budget - 1),
    foundBest: curve.foundBest,
    randomFoundBest: randomCurve.foundBest,
    best: { ...describeRow(candidates, candidates.firstRow[best]!), observed: averages[best]! },
    outcome: column.name,
    candidates: gaps.length,
    budget,
    runs,
    randomRuns,
    method: method!,
    curve: Array.from({ length: budget }, (_, step) => ({
      experiments: step + 1,
      gap: curve.at(step),
      randomGap: randomCurve.at(step),
    })),
    ...(options.details && { details: detailsOf({ ...measurements, averages: observed }, picks) }),
  };
}
