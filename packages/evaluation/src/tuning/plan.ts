import {
  createLearner,
  decode,
  type Learner,
  OptilearnError,
  type Registry,
} from "@optilearn/core";
import { type Entrant, type Match, type Plan, planExperiment } from "../comparison/plan.js";
import { type TuningExperiment, tuningField } from "./experiment.js";
import { type Pair, refuseParameter, type Values, withValues } from "./option-path.js";
import type { TuningResult } from "./results.js";
import { type TunedOption, tunedOptionOf } from "./search-space.js";
import { startingPoint } from "./starting-point.js";

/** Beyond this, a Gaussian process needs more candidates than it can afford. */
const mostForLearner = 6;

type Method = TuningResult["search"]["method"];

/** One policy to tune for one problem. */
export interface Assignment {
  /** With only the metric that is tuned for. */
  readonly match: Match;
  readonly name: string;
  readonly tuned: readonly TunedOption[];
  readonly startValues: Values;
  /** The untuned start, with these options changed. */
  readonly entrantWith: (values: Values) => Entrant;
  readonly method: Method;
  readonly candidates: number;
  readonly runsEach: number;
}

export interface TuningPlan extends Omit<Plan, "matches"> {
  readonly assignments: readonly Assignment[];
}

type Settings = (typeof tuningField)["_A"]["tune"];

function searchFor(
  tuned: readonly TunedOption[],
  settings: Settings,
): Pick<Assignment, "method" | "candidates"> {
  const size = tuned.reduce((sum, { axes }) => sum + axes.length, 0);
  const vector = tuned.find(({ side }) => !side);
  const method = settings.search ?? (vector || size > mostForLearner ? "cross-entropy" : "learner");
  if (vector && method === "learner") {
    refuseParameter(vector.path, 'is a whole list, which needs tune.search "cross-entropy"');
  }
  const candidates =
    settings.candidates ?? (method === "learner" ? 10 + 15 * size : 200 + 10 * size);
  const combinations = tuned.reduce((count, { levels }) => count * (levels?.count ?? Infinity), 1);
  return combinations <= candidates
    ? { method: "exhaustive", candidates: combinations }
    : { method, candidates };
}

function checkEnds({ tuned, entrantWith, match }: Assignment): void {
  for (const { path, ends } of tuned) {
    for (const end of ends) {
      try {
        const learner = entrantWith({ [path]: end }).create(0);
        if (match.stop) learner.shouldStop(match.stop);
      } catch (error) {
        if (!(error instanceof OptilearnError)) throw error;
        const where = `tune.parameters.${path} reaches ${JSON.stringify(end)} on ${match.name}`;
        throw new OptilearnError(error.code, `${where}: ${error.message}`, { cause: error });
      }
    }
  }
}

function assign(
  match: Match,
  entrant: Entrant,
  settings: Settings,
  registry: Registry,
): Assignment {
  const { problem, goal, objective, budget } = match;
  const study = { alternatives: problem.alternatives, goal, objective, budget, history: false };
  const create = (pair: Pair, seed = 0): Learner =>
    createLearner({ ...study, ...pair, seed }, { registry });

  const { name, policy, belief } = entrant;
  const paths = Object.keys(settings.parameters);
  const start = startingPoint({ policy, belief }, paths, create);
  const tuned = paths.map((path) =>
    tunedOptionOf(path, settings.parameters[path], start.values[path], registry),
  );
  return {
    match: { ...match, metrics: match.metrics.slice(0, 1), checkpoints: [] },
    name,
    tuned,
    startValues: start.values,
    entrantWith(values) {
      const pair = withValues(start.pair, values);
      return { name, ...pair, create: (seed) => create(pair, seed) };
    },
    ...searchFor(tuned, settings),
    runsEach: settings.runs,
  };
}

/** Decodes a tuning experiment and tries every end of every range, or throws for its first fault. */
export function planTuning(given: TuningExperiment, registry: Registry): TuningPlan {
  const { tune: settings, ...experiment } = decode(tuningField, given, "");
  if (Object.keys(settings.parameters).length === 0) {
    const message =
      'tune.parameters is empty; expected an option to search, such as "policy.theta".';
    throw new OptilearnError("invalid-option", message);
  }
  const { matches, ...plan } = planExperiment(experiment, registry);
  const assignments = matches.flatMap((match) =>
    match.entrants.map((entrant) => assign(match, entrant, settings, registry)),
  );
  assignments.forEach(checkEnds);
  return { ...plan, assignments };
}
