import { decode, field, type FiniteModel, limits } from "@optilearn/core";
import type { DecisionValue } from "./decision-value.js";
import { deepestTree, looksTooLarge, treeTooLarge } from "./tree-size.js";

export interface TreeOptions<State> {
  /** The model's initial state if left out. */
  readonly from?: State;
  /** Decisions to look ahead, after which the final value applies. To the end if left out. */
  readonly depth?: number;
}

const depthField = field.integer({ min: 1 }).optional();
const advice = "Lower the depth, offer fewer decisions, or use a rollout.";

/**
 * The exact value of each decision when all later ones are optimal, by searching the whole tree.
 * It holds one path at a time. A final state has no decisions, and a state with none is final.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.7.5.
 */
export function treeValues<State, Decision, Information>(
  model: FiniteModel<State, Decision, Information>,
  options: TreeOptions<State> = {},
): DecisionValue<Decision>[] {
  const { from = model.initial } = options;
  const depth = decode(depthField, options.depth, "depth") ?? Infinity;
  if (model.isFinal(from)) return [];
  if (looksTooLarge(model, from, depth)) throw treeTooLarge(advice);
  const discount = model.discount ?? 1;
  let states = 0;

  function stateValue(state: State, level: number): number {
    const decisions = level === depth || model.isFinal(state) ? [] : model.decisions(state);
    if (decisions.length === 0) return model.finalValue?.(state) ?? 0;
    let best = -Infinity;
    for (const decision of decisions) best = Math.max(best, decisionValue(state, decision, level));
    return best;
  }

  function decisionValue(state: State, decision: Decision, level: number): number {
    // Most states are leaves, and they need not be made if they are worth nothing.
    const hasFuture = level + 1 < depth || model.finalValue !== undefined;
    let value = 0;
    for (const { outcome, probability } of model.outcomes(state, decision)) {
      if (probability === 0) continue;
      if (++states > limits.states || level >= deepestTree) throw treeTooLarge(advice);
      const future = hasFuture
        ? stateValue(model.transition(state, decision, outcome), level + 1)
        : 0;
      value += probability * (model.contribution(state, decision, outcome) + discount * future);
    }
    return value;
  }

  return model
    .decisions(from)
    .map((decision) => ({ decision, value: decisionValue(from, decision, 0) }));
}
