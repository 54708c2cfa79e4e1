import {
  type DecisionRule,
  decode,
  type DiscreteModel,
  field,
  simulate,
  type Step,
} from "@optilearn/core";
import type { Random } from "@optilearn/math";
import type { DecisionValue } from "./decision-value.js";

export interface RolloutOptions<State, Decision, Information> {
  /** Split, not advanced: the same stream gives the same values. */
  readonly random: Random;
  /** Simulations of each decision. */
  readonly paths: number;
  /** The model's initial state if left out. */
  readonly from?: State;
  /** Decisions on a path, the first included. To the end if left out. */
  readonly horizon?: number;
  /** For a rule with a memory: the time to reset it, and what to teach it. */
  readonly onPath?: () => void;
  readonly onStep?: (step: Step<State, Decision, Information>) => void;
}

const countField = field.integer({ min: 1 });

/**
 * Estimates the value of each decision when `base` makes all later ones. Every decision meets the
 * same random numbers, so their differences are far more precise than their values.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.7.6.
 */
export function rolloutValues<State, Decision, Information>(
  model: DiscreteModel<State, Decision, Information>,
  base: DecisionRule<State, Decision>,
  options: RolloutOptions<State, Decision, Information>,
): DecisionValue<Decision>[] {
  const { random, from = model.initial, onPath, onStep = (): void => undefined } = options;
  const paths = decode(countField, options.paths, "paths");
  const maxSteps = decode(countField.optional(), options.horizon, "horizon") ?? Infinity;
  if (model.isFinal(from)) return [];
  return model.decisions(from).map((decision) => {
    let total = 0;
    for (let path = 0; path < paths; path++) {
      onPath?.();
      let step = 0;
      const rule: typeof base = (state, luck) => (step++ === 0 ? decision : base(state, luck));
      total += simulate(model, rule, { random: random.split(path), from, maxSteps, onStep }).value;
    }
    return { decision, value: total / paths };
  });
}
