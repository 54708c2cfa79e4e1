import { isList, isRecord } from "../json.js";
import { decode } from "../options/field.js";
import type { Spec } from "../options/spec.js";
import { registryOf, type RegistryChoice } from "../registry/registry.js";
import { Learner } from "./learner.js";
import { observe } from "./learning/observe.js";
import {
  checkAlternativeCount,
  describeAlternative,
  AlternativeList,
} from "./state/alternative-list.js";
import { LearnerState } from "./state/learner-state.js";
import { firstCandidates, renewCandidates } from "./deciding/candidates.js";
import { type Configuration, configure } from "./state/configuration.js";
import { restoreState } from "./saving/restore.js";
import { type StudyInput, studyField } from "./study.js";

export type LearnerOptions = RegistryChoice;

export interface RestoreOptions extends LearnerOptions {
  /**
   * The same spec again, for a part that JSON cannot bring back: one that is in no plugin, or
   * whose options hold a function. To change a part, restore first and then `swap`.
   */
  readonly belief?: Spec | undefined;
  readonly policy?: Spec | undefined;
}

function listAlternatives(
  alternatives: StudyInput["alternatives"],
  { space, root }: Configuration,
): AlternativeList {
  if (typeof alternatives === "number") return new AlternativeList(alternatives);
  if ("use" in alternatives)
    return new AlternativeList(0, firstCandidates(space!, root.split("space")));
  return new AlternativeList(0, alternatives.map(describeAlternative));
}

export function createState(study: StudyInput, options: LearnerOptions): LearnerState {
  if (isRecord(study) && isList(study.alternatives)) {
    checkAlternativeCount(study.alternatives.length);
  }
  const given = decode(studyField, study, "");
  const { alternatives, belief, policy, observations, goal, objective, budget, history } = given;
  const seed = given.seed ?? Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
  const space =
    typeof alternatives === "object" && "use" in alternatives ? alternatives : undefined;
  const configuration = configure(
    registryOf(options),
    { goal, objective, budget, seed, history, window: given.window },
    space,
  );
  const state = new LearnerState(configuration, listAlternatives(alternatives, configuration), {
    belief,
    policy,
  });
  if (space) for (const index of state.alternatives.active) state.candidates.add(index);
  observations.forEach((observation, i) => observe(state, observation, `observations[${i}].`));
  if (observations.length > 0) renewCandidates(state);
  return state;
}

export function createLearner(study: StudyInput, options: LearnerOptions = {}): Learner {
  return new Learner(createState(study, options));
}

/** Takes what `learner.snapshot()` gave, as it was or through JSON. */
export function restoreLearner(snapshot: unknown, options: RestoreOptions = {}): Learner {
  return new Learner(restoreState(snapshot, registryOf(options), options));
}
