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

declare const setTimeout: (callback: (value?: unknown) => void, milliseconds: number) => unknown;

/** If a search begins with this many calls that throw, the function is taken to be broken. */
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
  /** The calls so far, while every one has thrown. They stay pending, as the function may be at fault. */
  let firstThrows: Call<Point>[] | undefined = [];
  let done = stored?.done ?? 0;
  let stopped: SearchResult<Point>["stopped"] = "budget";
  const isBroken = (): boolean => (firstThrows?.length ?? 0) >= mostFirstThrows;
  const record = async ({ decision, trial }: Call<Point>): Promise<void> =>
    trial.outcome === undefined
      ? study.fail(decision.id, reasonOf(trial.error))
      : study.tell(decision.id, trial.outcome);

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
      const ended = await Promise.race(running.values());
      const { decision, trial, threw } = ended;
      running.delete(decision.id);
      // A call that the abort cut short says nothing of its parameters, and stays to be resumed.
      if (threw && signal?.aborted) {
        stopped = "aborted";
        continue;
      }
      if (threw && firstThrows) firstThrows.push(ended);
      else {
        for (const one of [...(firstThrows ?? []), ended]) await record(one);
        firstThrows = undefined;
      }
      list.add(trial);
      done++;
      onProgress?.({ trial, best: list.best, done });
      // A function that never waits would keep a timer from ever aborting.
      if (signal) await new Promise((resolve) => setTimeout(resolve, 0));
    }
    for (const one of firstThrows ?? [])
      await (list.best && !isBroken() ? record(one) : study.abandon(one.decision.id));
  } finally {
    await Promise.all(running.values());
    await stored?.study.close();
  }

  const { best, trials } = list;
  if (best && !isBroken()) return { best, trials, stopped };
  if (stopped === "aborted") throw signal!.reason;
  const cause = trials.findLast(({ error }) => error !== undefined)?.error;
  throw new OptilearnError(
    "part-failed",
    `None of the ${best ? firstThrows!.length : trials.length} trials worked. The last one failed with: ${reasonOf(cause)}`,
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
