import {
  type CheckedPolicy,
  decodeState,
  definePolicy,
  field,
  type Json,
  type Policy,
  type Rationale,
  type Situation,
} from "@optilearn/core";
import { isSearch, pick } from "./pick.js";
import { Search, searchField } from "./search.js";

const stateField = field.record({
  picked: field.part("policy"),
  why: field.string(),
  state: field.unknown(),
  search: searchField.optional(),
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
    const search = isSearch(setup) ? new Search(setup) : undefined;
    const policyFor = (situation: Situation): CheckedPolicy =>
      search?.substituteIn(situation) ?? policy;
    const narrowed = (situation: Situation): Situation => search?.narrowed(situation) ?? situation;
    return {
      get rationale(): Rationale {
        return { picked: policy.spec, why };
      },
      get ignoresPending(): boolean {
        return policy.ignoresPending;
      },
      choose(situation, random) {
        const narrow = narrowed(situation);
        return policyFor(narrow).choose(narrow, random);
      },
      assess(situation, random) {
        const narrow = narrowed(situation);
        const inCharge = policyFor(narrow);
        const whole = inCharge.assess(situation, random);
        if (narrow === situation || !whole.scores) return whole;
        // Those that are passed over keep their scores, and lose only their probabilities.
        const scores = { ...whole.scores, values: Float64Array.from(whole.scores.values) };
        return { scores, probabilities: inCharge.assess(narrow, random).probabilities };
      },
      allocate: (situation, size, random) => policy.allocate(situation, size, random),
      finished: (situation) => policy.finished(situation),
      recommend: (situation) => policy.recommend(situation),
      learn(feedback) {
        search?.learn(feedback.reward);
        policy.learn(feedback);
      },
      save: () => ({
        picked: policy.spec as Json,
        why,
        state: policy.save(),
        search: search?.save(),
      }),
      load(state) {
        const saved = decodeState(stateField, state);
        policy = setup.policy(saved.picked, "");
        policy.load(saved.state);
        search?.load(saved.search);
        why = saved.why;
      },
    };
  },
});
