import {
  type CheckedPolicy,
  decodeState,
  definePolicy,
  field,
  type Json,
  type Policy,
  type Rationale,
} from "@optilearn/core";
import { pick } from "./pick.js";

const stateField = field.record({
  picked: field.part("policy"),
  why: field.string(),
  state: field.unknown(),
});

/**
 * Picks a policy from what the belief offers and what the objective is. `learner.describe()` says
 * which, and why. The pick is saved, so a restored learner keeps it even if the rules have changed.
 */
export const auto = definePolicy({
  id: "auto",
  summary: "Picks a policy to suit the belief and the objective.",
  options: {},
  create(_, setup): Policy {
    const first = pick(setup);
    let why = first.why;
    let policy: CheckedPolicy = setup.policy(first.picked, "");
    return {
      get rationale(): Rationale {
        return { picked: policy.spec, why };
      },
      get ignoresPending(): boolean {
        return policy.ignoresPending;
      },
      choose: (situation, random) => policy.choose(situation, random),
      assess: (situation, random) => policy.assess(situation, random),
      allocate: (situation, size, random) => policy.allocate(situation, size, random),
      finished: (situation) => policy.finished(situation),
      recommend: (situation) => policy.recommend(situation),
      learn: (feedback) => policy.learn(feedback),
      save: () => ({ picked: policy.spec as Json, why, state: policy.save() }),
      load(state) {
        const saved = decodeState(stateField, state);
        policy = setup.policy(saved.picked, "");
        policy.load(saved.state);
        why = saved.why;
      },
    };
  },
});
