import { OptilearnError } from "../errors/optilearn-error.js";
import type { Spec } from "../options/spec.js";
import { checkEvidence, feedbackOf, teach } from "./evidence.js";
import { Ledger } from "./ledger.js";
import type { Run } from "./run.js";
import { type BeliefSlot, seatBelief, seatPolicy } from "./slots.js";

export interface Swap {
  readonly belief?: Spec | undefined;
  readonly policy?: Spec | undefined;
}

function newBelief(run: Run, spec: Spec): BeliefSlot {
  if (!run.history && run.observations > 0) {
    throw new OptilearnError(
      "history-needed",
      "A new belief must learn from the history, and this learner keeps none. Create it without `history: false`.",
    );
  }
  return seatBelief(run.foundation, spec, run.roster);
}

/** Builds and teaches the new parts to one side, and only then puts them in place. */
export function swap(run: Run, { belief: beliefSpec, policy: policySpec }: Swap): void {
  if (!beliefSpec && !policySpec) return;
  const { foundation, roster, ledger } = run;
  const beliefSlot = beliefSpec ? newBelief(run, beliefSpec) : run.beliefSlot;
  const { belief } = beliefSlot;
  // Even an unchanged policy is built again: what it does may depend on what the belief offers.
  const policySlot = seatPolicy(foundation, policySpec ?? run.policy.spec, roster, belief);

  if (beliefSpec) belief.setContext(run.firstContext);
  for (const evidence of run.history ?? []) {
    if (beliefSpec) {
      checkEvidence(belief, evidence, roster, "An earlier outcome");
      teach(belief, evidence);
    }
    policySlot.policy.learn(feedbackOf(evidence, belief.sign));
  }

  run.beliefSlot = beliefSlot;
  run.policySlot = policySlot;
  const withoutNotes = ledger.pending().map((decision) => ({ ...decision, note: undefined }));
  run.ledger = new Ledger(ledger.issued, ledger.made, withoutNotes);
  run.forgetOutlook();
}
