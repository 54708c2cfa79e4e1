import { type FiniteModel, OptilearnError } from "@optilearn/core";

export type ValueFunction<State> = (state: State) => number;

/** A final state has no decisions, and a state with none is final. */
export function decisionsAt<State, Decision, Information>(
  model: FiniteModel<State, Decision, Information>,
  state: State,
): readonly Decision[] {
  return model.isFinal(state) ? [] : model.decisions(state);
}

export function qValue<State, Decision, Information>(
  model: FiniteModel<State, Decision, Information>,
  state: State,
  decision: Decision,
  valueOf: ValueFunction<State>,
): number {
  const discount = model.discount ?? 1;
  let value = 0;
  for (const { outcome, probability } of model.outcomes(state, decision)) {
    if (probability === 0) continue;
    const future = valueOf(model.transition(state, decision, outcome));
    value += probability * (model.contribution(state, decision, outcome) + discount * future);
  }
  return value;
}

/** Bellman's equation at one state, given the values of those that follow it. */
export function backUp<State, Decision, Information>(
  model: FiniteModel<State, Decision, Information>,
  state: State,
  valueOf: ValueFunction<State>,
): number {
  const decisions = decisionsAt(model, state);
  let best = decisions.length === 0 ? (model.finalValue?.(state) ?? 0) : -Infinity;
  for (const decision of decisions) best = Math.max(best, qValue(model, state, decision, valueOf));
  if (Number.isNaN(best)) {
    throw new OptilearnError(
      "invalid-option",
      "The model gives a state a value of NaN. Check its probabilities, contributions and final values.",
    );
  }
  return best;
}

export function tooManyStates(
  states: number | undefined,
  most: number,
  advice: string,
): OptilearnError {
  const estimate = Number.isFinite(states) ? `about ${states!.toPrecision(3)} states, ` : "";
  return new OptilearnError(
    "limit-exceeded",
    `An exact solution needs ${estimate}more than the limit of ${most} states. ${advice}`,
  );
}

export const shrinkAdvice = "Shorten the horizon, coarsen the states, or use a rollout.";
