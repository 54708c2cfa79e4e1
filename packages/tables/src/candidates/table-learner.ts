import type { Learner, StudyInput } from "@optilearn/core";
import { createLearner } from "optilearn";
import type { TableOptions } from "../options.js";

export const defaultSeed = 1;

/** A learner with the caller's policy, goal and seed, unless `study` has its own. */
export function tableLearner(options: TableOptions, study: StudyInput): Learner {
  const { policy, goal, seed = defaultSeed, plugins } = options;
  return createLearner({ policy, goal, seed, history: false, ...study }, { plugins });
}
