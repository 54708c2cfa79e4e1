import type { Learner } from "@optilearn/core";
import { createRandom, type Random } from "@optilearn/math";
import { createLearner } from "optilearn";
import { alternativesOf } from "../../candidates/alternatives.js";
import { describeRow, type RowDescription } from "../../candidates/candidates.js";
import { bestOf, type Measurements } from "../../candidates/measurements.js";
import { learnFromRow } from "../../candidates/refused-outcome.js";
import type { LearnerChoices } from "../../parts/learner-choices.js";
import { methodOf, type Method } from "../../parts/method.js";
import { GapCurve, type Average } from "./gap-curve.js";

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
    learnFromRow(measurements, row, () => learner.tell(id, averages[candidate]!));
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

/** Searches a fully measured table from no knowledge, `runs` times, never measuring twice. */
export function backtest(
  measurements: Measurements,
  { belief, study, plugins }: LearnerChoices,
  { budget, runs }: { budget: number; runs: number },
  onExperiment: (experimentsDone: number, candidate: number) => void,
): Backtest {
  const { candidates, averages, column } = measurements;
  const best = bestOf(averages, study.goal === "minimize");
  const gaps = averages.map((value) => Math.abs(averages[best]! - value));
  const alternatives = alternativesOf(candidates);
  belief ??= { use: candidates.features.length > 0 ? "gaussian-process" : "normal" };

  const seeds = createRandom(`backtest ${study.seed}`);
  const curve = new GapCurve(gaps, budget);
  let done = 0;
  let method: Method | undefined;
  for (let run = 0; run < runs; run++) {
    const seed = seeds.integer(2 ** 31);
    const learner = createLearner({ ...study, alternatives, belief, budget, seed }, { plugins });
    method ??= methodOf(learner);
    curve.add(
      search(learner, measurements, budget, (candidate) => onExperiment(++done, candidate)),
    );
  }

  const random = createRandom(`random search ${study.seed}`);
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
  };
}
