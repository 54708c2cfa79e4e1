import { OptilearnError } from "../../errors/optilearn-error.js";
import { show } from "../../errors/show.js";
import { toJson } from "../../json.js";
import type { PendingDecision } from "../state/decisions.js";
import type { LearnerState } from "../state/learner-state.js";
import type { FailedTrial, Outcome } from "../study.js";
import { checkEvidence, readOutcome } from "./evidence.js";

function settle(
  state: LearnerState,
  decision: PendingDecision,
  outcome: Outcome | FailedTrial,
): void {
  state.learn(readOutcome(decision, outcome, state.alternatives, "outcome"), "outcome");
  state.decisions.close(decision);
}

/**
 * Learns a decision's outcome, or holds it until its window closes. To learn clicks at once and
 * silences later would inflate every estimate, and most of all a newcomer's.
 */
export function tell(state: LearnerState, id: string, outcome: Outcome | FailedTrial): void {
  const { decisions, alternatives, windows } = state;
  if (!windows) return settle(state, decisions.find(id), outcome);

  closeWindowsIfAble(state);
  if (!decisions.lookUp(id) && decisions.hasIssued(id)) {
    // It is too late to count, but what is no outcome at all is still refused.
    readOutcome({ index: -1 }, outcome, alternatives, "outcome");
    if (outcome !== windows.window.outcome) state.tallies.late++;
    return;
  }
  for (const piece of readOutcome(decisions.find(id), outcome, alternatives, "outcome")) {
    checkEvidence(state.belief, piece, alternatives.nameOf, "outcome");
  }
  if (!windows.held.has(id)) windows.held.set(id, toJson(outcome) as Outcome);
}

export function abandon(state: LearnerState, id: string): void {
  closeWindowsIfAble(state);
  if (state.windows?.held.has(id)) {
    throw new OptilearnError(
      "closed-decision",
      `Decision ${show(id)} has its outcome, and can no longer be abandoned.`,
    );
  }
  state.abandon(state.decisions.find(id));
}

export function closeWindows(state: LearnerState, which: "due" | "all"): void {
  state.windows?.close(which, (id, outcome) => {
    const decision = state.decisions.lookUp(id);
    if (decision) settle(state, decision, outcome);
  });
}

/**
 * A belief that can take no more leaves its windows open. `ask` then throws its reason, while the
 * learner can still be read, saved and given another belief.
 */
export function closeWindowsIfAble(state: LearnerState): void {
  try {
    closeWindows(state, "due");
  } catch (error) {
    if (!(error instanceof OptilearnError)) throw error;
  }
}
