import type { Learner } from "@optilearn/core";

/** The ids of the parts that gave an answer. */
export interface Method {
  readonly belief: string;
  readonly policy: string;
  /** Why `auto` picked that policy. */
  readonly why?: string;
}

export function methodOf(learner: Learner): Method {
  const { belief, pickedBelief = belief, policy, picked, why } = learner.describe();
  return { belief: pickedBelief.use, policy: (picked ?? policy).use, ...(why && { why }) };
}
