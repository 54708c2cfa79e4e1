import { type FiniteModel, OptilearnError } from "@optilearn/core";
import { backUp, shrinkAdvice, tooManyStates, type ValueFunction } from "./backup.js";

/** Numbers the states from 0, stage by stage, so that every transition leads to a higher number. */
export interface StateNumbering<State> {
  readonly size: number;
  numberOf(state: State): number;
  stateAt(number: number): State;
}

/** One sweep from the last state to the first, in eight bytes a state. */
export function numberedValues<State, Decision, Information>(
  model: FiniteModel<State, Decision, Information>,
  numbering: StateNumbering<State>,
  maxStates: number,
): ValueFunction<State> {
  const { size } = numbering;
  if (size > maxStates) throw tooManyStates(size, maxStates, shrinkAdvice);
  const values = new Float64Array(size);
  let current = size - 1;

  function valueOf(state: State): number {
    const number = numbering.numberOf(state);
    const value = values[number];
    if (value !== undefined && number > current) return value;
    throw new OptilearnError(
      "invalid-option",
      value === undefined
        ? `A state has the number ${number}; expected a whole number from 0 to ${size - 1}.`
        : `State ${current} leads to state ${number}: the model has a cycle, or is not numbered stage by stage.`,
    );
  }

  for (; current >= 0; current--)
    values[current] = backUp(model, numbering.stateAt(current), valueOf);
  return valueOf;
}
