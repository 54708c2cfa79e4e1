import {
  type DecisionRule,
  decode,
  field,
  type FiniteModel,
  limits,
  OptilearnError,
} from "@optilearn/core";
import { decisionsAt, qValue } from "./backup.js";
import { keyedValues } from "./keyed-values.js";
import { numberedValues, type StateNumbering } from "./numbered-values.js";

export type InductionOptions<State> = (
  | {
      /** States with one key must have one future. Only those that can be reached are solved. */
      readonly key: (state: State) => string | number;
    }
  | { readonly numbering: StateNumbering<State> }
) & {
  /** `limits.states` if left out, and never more. */
  readonly maxStates?: number;
};

export interface ExactSolution<State, Decision> {
  /** The objective to expect from this state on, if every decision is optimal. */
  value(state: State): number;
  /** The same for each first decision. A final state has none. */
  qValues(state: State): { decision: Decision; value: number }[];
  /** Takes the first of the best decisions. */
  readonly rule: DecisionRule<State, Decision>;
}

const maxStatesField = field.integer({ min: 1, max: limits.states }).default(limits.states);
const discountField = field.number({ min: 0, max: 1 }).optional();
const sizeField = field.number({ min: 1 });

/**
 * Solves a finite model exactly by Bellman's equation, visiting each state once.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.6.1.
 */
export function backwardInduction<State, Decision, Information>(
  model: FiniteModel<State, Decision, Information>,
  options: InductionOptions<State>,
): ExactSolution<State, Decision> {
  const { key, numbering, maxStates } = { key: undefined, numbering: undefined, ...options };
  const most = decode(maxStatesField, maxStates, "maxStates");
  decode(discountField, model.discount, "discount");
  if (numbering) decode(sizeField, numbering.size, "numbering.size");
  else if (typeof key !== "function") {
    throw new OptilearnError(
      "invalid-option",
      "Backward induction must tell states apart: give it a `key` function or a `numbering`.",
    );
  }
  const value = numbering ? numberedValues(model, numbering, most) : keyedValues(model, key, most);
  value(model.initial);

  const qValues: ExactSolution<State, Decision>["qValues"] = (state) =>
    decisionsAt(model, state).map((decision) => ({
      decision,
      value: qValue(model, state, decision, value),
    }));

  function rule(state: State): Decision {
    const options = qValues(state);
    if (options.length === 0) {
      throw new OptilearnError("nothing-eligible", "A final state has no decision to make.");
    }
    return options.reduce((best, next) => (next.value > best.value ? next : best)).decision;
  }

  return { value, qValues, rule };
}
