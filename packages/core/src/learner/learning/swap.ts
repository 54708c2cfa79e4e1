import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { OptilearnError } from "../../errors/optilearn-error.js";
import * as field from "../../options/fields.js";
import type { Spec } from "../../options/spec.js";
import { checkEvidence, type Evidence, feedbackOf, readOutcome, teach } from "./evidence.js";
import { Decisions } from "../state/decisions.js";
import type { LearnerState } from "../state/learner-state.js";
import { type BuiltBelief, type BuiltPolicy, createBelief, createPolicy } from "../state/parts.js";

export interface Swap {
  readonly belief?: Spec | undefined;
  readonly policy?: Spec | undefined;
}

export const swapField = field.record({
  belief: field.part("belief").optional(),
  policy: field.part("policy").optional(),
});

type Past = Iterable<Evidence> | undefined;

function newBelief(state: LearnerState, spec: Spec, history: Past): BuiltBelief {
  if (!history && state.observations > 0) {
    throw new OptilearnError(
      "history-needed",
      "A new belief must learn from the history, and this learner keeps none. Create it without `history: false`.",
    );
  }
  const built = createBelief(state.configuration, spec, state.alternatives);
  built.belief.setContext(state.firstContext);
  for (const decision of state.decisions.pending()) {
    state.checkPeriod(decision, built.belief);
    const held = state.windows?.held.get(decision.id);
    if (held === undefined) continue;
    for (const piece of readOutcome(decision, held, state.alternatives, "outcome")) {
      checkEvidence(built.belief, piece, state.alternatives.nameOf, "An earlier outcome");
    }
  }
  teachHistory(state, built.belief, history);
  return built;
}

export function teachHistory(state: LearnerState, belief: OrientedBelief, history: Past): void {
  for (const evidence of history ?? []) {
    state.checkPeriod(evidence, belief);
    checkEvidence(belief, evidence, state.alternatives.nameOf, "An earlier outcome");
    teach(belief, evidence);
  }
}

/** A policy for this belief that has heard the whole history. It is not put in place. */
export function newPolicy(
  state: LearnerState,
  spec: Spec,
  belief = state.belief,
  history: Past = state.history,
): BuiltPolicy {
  const built = createPolicy(state.configuration, spec, state.alternatives, belief);
  for (const evidence of history ?? []) built.policy.learn(feedbackOf(evidence, belief));
  return built;
}

/** Builds and teaches the new parts to one side, and only then puts them in place. */
export function swap(
  state: LearnerState,
  { belief, policy }: Swap,
  history: Past = state.history,
): void {
  if (!belief && !policy) return;
  const builtBelief = belief ? newBelief(state, belief, history) : state.builtBelief;
  // Even an unchanged policy is built again: what it does may depend on what the belief offers.
  const builtPolicy = newPolicy(state, policy ?? state.policy.spec, builtBelief.belief, history);

  state.builtBelief = builtBelief;
  state.builtPolicy = builtPolicy;
  dropNotes(state);
}

/** The notes on pending decisions mean nothing to any policy but the one that wrote them. */
export function dropNotes(state: LearnerState): void {
  const { decisions } = state;
  const withoutNotes = decisions.pending().map((decision) => ({ ...decision, note: undefined }));
  state.decisions = new Decisions(decisions.issued, decisions.made, withoutNotes, decisions.time);
  state.discardFantasy();
}
