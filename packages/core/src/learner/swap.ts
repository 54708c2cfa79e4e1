import { OptilearnError } from "../errors/optilearn-error.js";
import * as field from "../options/fields.js";
import type { Spec } from "../options/spec.js";
import { checkEvidence, type Evidence, feedbackOf, teach } from "./evidence.js";
import { Ledger } from "./ledger.js";
import type { Run } from "./run.js";
import { type BeliefSlot, type PolicySlot, seatBelief, seatPolicy } from "./slots.js";

export interface Swap {
  readonly belief?: Spec | undefined;
  readonly policy?: Spec | undefined;
}

export const swapField = field.record({
  belief: field.part("belief").optional(),
  policy: field.part("policy").optional(),
});

type Past = Iterable<Evidence> | undefined;

function newBelief(run: Run, spec: Spec, history: Past): BeliefSlot {
  if (!history && run.observations > 0) {
    throw new OptilearnError(
      "history-needed",
      "A new belief must learn from the history, and this learner keeps none. Create it without `history: false`.",
    );
  }
  const slot = seatBelief(run.foundation, spec, run.roster);
  slot.belief.setContext(run.firstContext);
  for (const evidence of history ?? []) {
    checkEvidence(slot.belief, evidence, run.roster.nameOf, "An earlier outcome");
    teach(slot.belief, evidence);
  }
  return slot;
}

/** A policy for this belief that has heard the whole history. It is not put in place. */
export function newPolicy(
  run: Run,
  spec: Spec,
  belief = run.belief,
  history: Past = run.history,
): PolicySlot {
  const slot = seatPolicy(run.foundation, spec, run.roster, belief);
  for (const evidence of history ?? []) slot.policy.learn(feedbackOf(evidence, belief));
  return slot;
}

/** Builds and teaches the new parts to one side, and only then puts them in place. */
export function swap(run: Run, { belief, policy }: Swap, history: Past = run.history): void {
  if (!belief && !policy) return;
  const { ledger } = run;
  const beliefSlot = belief ? newBelief(run, belief, history) : run.beliefSlot;
  // Even an unchanged policy is built again: what it does may depend on what the belief offers.
  const policySlot = newPolicy(run, policy ?? run.policy.spec, beliefSlot.belief, history);

  run.beliefSlot = beliefSlot;
  run.policySlot = policySlot;
  const withoutNotes = ledger.pending().map((decision) => ({ ...decision, note: undefined }));
  run.ledger = new Ledger(ledger.issued, ledger.made, withoutNotes);
  run.forgetOutlook();
}
