import { isList, isRecord } from "../json.js";
import { decode } from "../options/field.js";
import type { Spec } from "../options/spec.js";
import { registryOf, type RegistryChoice } from "../registry/registry.js";
import { Learner } from "./learner.js";
import { observe } from "./observe.js";
import { checkAlternativeCount, describeAlternative, Roster } from "./roster.js";
import { Run } from "./run.js";
import { firstCandidates, renewCandidates } from "./search.js";
import { type Foundation, layFoundation } from "./slots.js";
import { restoreRun } from "./snapshot.js";
import { type Study, studyField } from "./study.js";

export type LearnerOptions = RegistryChoice;

export interface RestoreOptions extends LearnerOptions {
  /**
   * The same spec again, for a part that JSON cannot bring back: one that is in no plugin, or
   * whose options hold a function. To change a part, restore first and then `swap`.
   */
  readonly belief?: Spec | undefined;
  readonly policy?: Spec | undefined;
}

function rosterOf(alternatives: Study["alternatives"], { space, root }: Foundation): Roster {
  if (typeof alternatives === "number") return new Roster(alternatives);
  if ("use" in alternatives) return new Roster(0, firstCandidates(space!, root.split("space")));
  return new Roster(0, alternatives.map(describeAlternative));
}

export function createRun(study: Study, options: LearnerOptions): Run {
  if (isRecord(study) && isList(study.alternatives)) {
    checkAlternativeCount(study.alternatives.length);
  }
  const given = decode(studyField, study, "");
  const { alternatives, belief, policy, observations, goal, objective, budget, history } = given;
  const seed = given.seed ?? Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
  const space =
    typeof alternatives === "object" && "use" in alternatives ? alternatives : undefined;
  const foundation = layFoundation(
    registryOf(options),
    { goal, objective, budget, seed, history },
    space,
  );
  const run = new Run(foundation, rosterOf(alternatives, foundation), { belief, policy });
  if (space) for (const index of run.roster.active) run.candidates.add(index);
  observations.forEach((observation, i) => observe(run, observation, `observations[${i}].`));
  if (observations.length > 0) renewCandidates(run);
  return run;
}

export function createLearner(study: Study, options: LearnerOptions = {}): Learner {
  return new Learner(createRun(study, options));
}

/** Takes what `learner.snapshot()` gave, as it was or through JSON. */
export function restoreLearner(snapshot: unknown, options: RestoreOptions = {}): Learner {
  return new Learner(restoreRun(snapshot, registryOf(options), options));
}
