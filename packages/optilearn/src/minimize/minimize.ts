import { box, type Goal, type Observation, OptilearnError, type StudyInput } from "@optilearn/core";
import { createLearner } from "../built-in.js";
import { type Call, call, reasonOf, type SearchFunction } from "./call.js";
import {
  type PointOf,
  readOptions,
  type SearchOptions,
  type SearchParameters,
  type SearchResult,
  type SearchStudy,
  type SearchTrial,
} from "./options.js";
import { resume } from "./resume.js";
import { TrialList } from "./trial-list.js";

/** If this many calls throw before any trial has worked, the function is taken to be broken. */
const mostFirstThrows = 8;

function studyOf<Parameters extends SearchParameters>(
  goal: Goal,
  options: SearchOptions<Parameters>,
): StudyInput {
  const { parameters, seed, belief, policy, trials = [] } = options;
  const observations = trials.map(({ parameters: alternative, outcome, error }) => ({
    alternative,
    outcome: outcome ?? { failed: error === undefined || reasonOf(error) },
  })) as Observation[];
  return { alternatives: box({ parameters }), goal, seed, belief, policy, observations };
}

async function search<Parameters extends SearchParameters>(
  goal: Goal,
  objective: SearchFunction<PointOf<Parameters>>,
  options: SearchOptions<Parameters>,
): Promise<SearchResult<PointOf<Parameters>>> {
  type Point = PointOf<Parameters>;
  if (typeof objective !== "function") {
    throw new OptilearnError(
      "invalid-option",
      "The first argument must be the function to search, and the options come second.",
    );
  }
  const { concurrency, name } = readOptions(options);
  const { budget, signal, onProgress, store, plugins, services, registry } = options;
  const input = studyOf(goal, options);
  const list = new TrialList<Point>(input.alternatives, goal);
  const stored = store && (await resume<Point>(store, name, input));
  const study: SearchStudy = stored?.study ?? createLearner(input, { plugins, services, registry });
  if (!stored) for (const trial of options.trials ?? []) list.add(trial as SearchTrial<Point>);
  for (const trial of stored?.trials ?? [])
    list.add({ ...trial, parameters: list.presented(trial.parameters) });
  const running = new Map<string, Promise<Call<Point>>>();
  /** The calls so far, for as long as every one has thrown. */
  let firstThrows = 0;
  let done = stored?.done ?? 0;
  let stopped: SearchResult<Point>["stopped"] = "budget";
  const isBroken = (): boolean => !list.best && firstThrows >= mostFirstThrows;

  try {
    // Calls that an earlier run began and never finished come first.
    const unfinished = await study.pending();
    for (;;) {
      while (
        running.size < concurrency &&
        done + running.size < budget &&
        stopped === "budget" &&
        !isBroken()
      ) {
        if (signal?.aborted) stopped = "aborted";
        else if (unfinished.length === 0 && (await study.shouldStop()).stop) stopped = "exhausted";
        else {
          const decision = unfinished.shift() ?? (await study.ask());
          running.set(decision.id, call(objective, decision));
        }
      }
      if (running.size === 0) break;
      const { decision, trial, threw } = await Promise.race(running.values());
      running.delete(decision.id);
      // A call that the abort cut short says nothing of its parameters, and stays to be resumed.
      if (threw && signal?.aborted) {
        stopped = "aborted";
        continue;
      }
      if (trial.outcome === undefined) await study.fail(decision.id, reasonOf(trial.error));
      else await study.tell(decision.id, trial.outcome);
      list.add(trial);
      firstThrows = threw ? firstThrows + 1 : -Infinity;
      done++;
      onProgress?.({ trial, best: list.best, done });
    }
  } finally {
    await Promise.all(running.values());
    await stored?.study.close();
  }

  const { best, trials } = list;
  if (best) return { best, trials, stopped };
  if (stopped === "aborted") throw signal!.reason;
  const cause = trials.findLast(({ error }) => error !== undefined)?.error;
  throw new OptilearnError(
    "part-failed",
    `None of the ${trials.length} trials worked. The last one failed with: ${reasonOf(cause)}`,
    { cause },
  );
}

/** Searches a box of parameters for the lowest outcome of a costly function. */
export function minimize<const Parameters extends SearchParameters>(
  objective: SearchFunction<PointOf<Parameters>>,
  options: SearchOptions<Parameters>,
): Promise<SearchResult<PointOf<Parameters>>> {
  return search("minimize", objective, options);
}

/** Searches a box of parameters for the highest outcome of a costly function. */
export function maximize<const Parameters extends SearchParameters>(
  objective: SearchFunction<PointOf<Parameters>>,
  options: SearchOptions<Parameters>,
): Promise<SearchResult<PointOf<Parameters>>> {
  return search("maximize", objective, options);
}
