import {
  buildPart,
  createLearner,
  decode,
  type Goal,
  type Learner,
  type Objective,
  OptilearnError,
  randomSource,
  type Registry,
  type Spec,
} from "@optilearn/core";
import type { Random } from "@optilearn/math";
import type { Metric, MetricSetup } from "../metrics/metric.js";
import { listOf } from "../problems/listing.js";
import { buildProblem, type Problem } from "../problems/problem.js";
import { type Arena, type Contender, type Experiment, experimentField } from "./experiment.js";
import { distinctNames } from "./names.js";

const mostCheckpoints = 50;

export interface Entrant {
  readonly name: string;
  readonly policy: Spec;
  readonly belief: Spec;
  readonly create: (seed: number) => Learner;
}

/** One problem, with all that is needed to run it. */
export interface Match {
  readonly name: string;
  readonly problem: Problem;
  /** Undefined for a space. */
  readonly ids: readonly string[] | undefined;
  readonly goal: Goal;
  readonly objective: Objective;
  readonly budget: number;
  readonly stop: Spec | undefined;
  readonly checkpoints: readonly number[];
  readonly metrics: readonly (Metric & { readonly name: string })[];
  readonly entrants: readonly Entrant[];
}

export interface Plan {
  readonly name: string | undefined;
  readonly seed: number | string;
  readonly root: Random;
  readonly runs: number;
  readonly matches: readonly Match[];
}

const usualMetrics: Record<Objective, readonly Spec[]> = {
  final: [{ use: "opportunity-cost" }, { use: "correct-selection" }, { use: "final-reward" }],
  cumulative: [{ use: "dynamic-regret" }, { use: "cumulative-reward" }, { use: "wrong-pulls" }],
};

function checkpointsOf(budget: number): number[] {
  const count = Math.min(budget, mostCheckpoints);
  return Array.from({ length: count }, (_, k) => Math.round(((k + 1) * budget) / count));
}

/** Makes one learner, so that a bad option or pairing is found before the first run. */
function checkEntrant({ create }: Entrant, stop: Spec | undefined, where: string): void {
  try {
    const learner = create(0);
    if (stop) learner.shouldStop(stop);
  } catch (error) {
    if (!(error instanceof OptilearnError)) throw error;
    throw new OptilearnError(error.code, `${where}: ${error.message}`, { cause: error });
  }
}

/** Decodes an experiment and builds all of it, or throws for its first fault. */
export function planExperiment(given: Experiment, registry: Registry): Plan {
  const experiment = decode(experimentField, given, "");
  const { seed, runs, stop } = experiment;
  const root = registry.resolve(randomSource)(seed);
  const arenas = experiment.problems.map((x): Arena => ("use" in x ? { problem: x } : x));
  const contenders = experiment.policies.map((x): Contender => ("use" in x ? { policy: x } : x));
  const problemNames = distinctNames(arenas, (x) => [x.problem], "problems");
  const policyNames = distinctNames(contenders, (x) => [x.policy, x.belief], "policies");

  const matches = arenas.map((arena, p): Match => {
    const path = `problems[${p}]${"use" in experiment.problems[p]! ? "" : ".problem"}`;
    const budget = arena.budget ?? experiment.budget;
    const problem = buildProblem(registry, arena.problem, { path, budget, random: root });
    const { alternatives, goal = "maximize" } = problem;
    const objective = experiment.objective ?? problem.objective ?? "final";

    const entrants = contenders.map(({ policy, belief: own }, k): Entrant => {
      const belief = own ?? arena.belief ?? problem.belief;
      const study = { alternatives, belief, policy, goal, objective, budget, history: false };
      const create = (seed: number): Learner => createLearner({ ...study, seed }, { registry });
      const entrant = { name: policyNames[k]!, policy, belief, create };
      checkEntrant(entrant, stop, `policies[${k}] on problems[${p}]`);
      return entrant;
    });

    const ids = listOf(alternatives)?.map(({ id }) => id);
    const usual = usualMetrics[objective].filter(
      ({ use }) => ids || (use !== "correct-selection" && use !== "wrong-pulls"),
    );
    const metrics = (experiment.metrics ?? usual).map((spec, m) => {
      const { product } = buildPart<Metric, MetricSetup>(registry, {
        kind: "metric",
        spec,
        path: `metrics[${m}]`,
        random: root,
        members: ["better", "start"],
        setup: { sign: goal === "maximize" ? 1 : -1, isSpace: !ids },
      });
      return Object.assign(product, { name: product.name ?? spec.use });
    });
    distinctNames(metrics, () => [], "metrics");
    if (metrics[0]!.isTiming) {
      throw new OptilearnError(
        "invalid-option",
        "metrics[0] reads the clock; expected first a metric that the seed fixes, as it ranks the policies.",
      );
    }
    const name = problemNames[p]!;
    const checkpoints = checkpointsOf(budget);
    return { name, problem, ids, goal, objective, budget, stop, checkpoints, metrics, entrants };
  });
  return { name: experiment.name, seed, root, runs, matches };
}
