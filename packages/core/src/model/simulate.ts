import type { Random } from "@optilearn/math";
import type { DecisionRule, Model } from "./model.js";

export interface Step<State, Decision, Information> {
  readonly state: State;
  readonly decision: Decision;
  readonly information: Information;
  readonly contribution: number;
  readonly next: State;
}

export interface SimulationOptions<State, Decision, Information> {
  /** Split, not advanced: the same stream gives the same run. */
  readonly random: Random;
  /** The model's initial state if left out. */
  readonly from?: State;
  /** Ends the run early. The final value is then that of the state reached. */
  readonly maxSteps?: number;
  readonly onStep?: (step: Step<State, Decision, Information>) => void;
}

export interface Simulation<State> {
  /** The objective as realised. */
  readonly value: number;
  readonly state: State;
  readonly steps: number;
}

/**
 * Runs a rule on a model, once. The rule and the world draw from separate streams, so that
 * rules which use more or less randomness still meet the same world.
 */
export function simulate<State, Decision, Information>(
  model: Model<State, Decision, Information>,
  rule: DecisionRule<State, Decision>,
  options: SimulationOptions<State, Decision, Information>,
): Simulation<State> {
  const { random, from = model.initial, maxSteps = Infinity, onStep } = options;
  const ruleRandom = random.split("rule");
  const worldRandom = random.split("world");
  let state = from;
  let [value, weight, steps] = [0, 1, 0];
  for (; steps < maxSteps && !model.isFinal(state); steps++) {
    const decision = rule(state, ruleRandom);
    const information = model.draw(state, decision, worldRandom);
    const contribution = model.contribution(state, decision, information);
    const next = model.transition(state, decision, information);
    onStep?.({ state, decision, information, contribution, next });
    value += weight * contribution;
    weight *= model.discount ?? 1;
    state = next;
  }
  return { value: value + weight * (model.finalValue?.(state) ?? 0), state, steps };
}
