import { checkEvidence, checkRoom, type Evidence, readOutcome } from "./evidence.js";
import { readObservedPoint } from "./observed-point.js";
import type { LearnerState } from "../state/learner-state.js";
import type { ObserveOptions } from "../study.js";

interface Given extends ObserveOptions {
  readonly alternative: unknown;
  readonly outcome: unknown;
}

/** Learns from data that no decision produced. `prefix` leads each path in an error. */
export function observe(state: LearnerState, given: Given, prefix: string): void {
  const { alternatives } = state;
  const { context, period, propensity } = given;
  const { time } = state.decisions;
  const where = `${prefix}alternative`;
  const path = `${prefix}outcome`;
  const against = given.against?.map((id, i) => alternatives.locate(id, `${prefix}against[${i}]`));
  const read = (index: number): Evidence[] =>
    readOutcome(
      { index, context, against, propensity, period, time },
      given.outcome,
      alternatives,
      path,
    );
  state.checkPeriod({ period, context });
  if (context) state.enterContext(context, `${prefix}context`);
  if (!alternatives.features(0) || typeof given.alternative !== "object") {
    return state.learn(read(alternatives.locate(given.alternative, where)), path);
  }

  const { id, features, isOutside } = readObservedPoint(state, given.alternative, where);
  const known = alternatives.find(id);
  const evidence = read(known ?? alternatives.size);
  if (known === undefined) {
    // Checked first, as if at another alternative, so that a refusal leaves no new point behind.
    for (const piece of evidence) {
      if (piece.revealed) checkEvidence(state.belief, piece, alternatives.nameOf, path);
      else checkEvidence(state.belief, { ...piece, index: 0 }, () => "that point", path);
    }
    checkRoom(state.belief, evidence, features);
    const index = state.add({ id, features }, undefined);
    if (isOutside) alternatives.retire([index]);
  }
  state.learn(evidence, path);
}
