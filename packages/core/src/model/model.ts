import type { Random } from "@optilearn/math";

/**
 * A sequential decision problem in five elements: state, decision, exogenous information,
 * transition and objective. States are values: a transition never changes the one it is given.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.2.
 */
export interface Model<State, Decision, Information> {
  readonly initial: State;
  /** True when no decision is left to make. */
  isFinal(state: State): boolean;
  /** What becomes known after the decision. */
  draw(state: State, decision: Decision, random: Random): Information;
  transition(state: State, decision: Decision, information: Information): State;
  /** The objective, always maximised, is the discounted sum of these, plus the final value. */
  contribution(state: State, decision: Decision, information: Information): number;
  /** 0 if left out. */
  finalValue?(state: State): number;
  /** Per step; 1 if left out. */
  readonly discount?: number;
}

/** A model whose decisions can be listed, which is enough for a rollout. */
export interface DiscreteModel<State, Decision, Information> extends Model<
  State,
  Decision,
  Information
> {
  decisions(state: State): readonly Decision[];
}

export interface Chance<Outcome> {
  readonly outcome: Outcome;
  readonly probability: number;
}

/** A model whose information can be listed too, which is enough to solve it exactly. */
export interface FiniteModel<State, Decision, Information> extends DiscreteModel<
  State,
  Decision,
  Information
> {
  outcomes(state: State, decision: Decision): readonly Chance<Information>[];
}

/** A policy in the general sense: any way to get from a state to a decision. */
export type DecisionRule<State, Decision> = (state: State, random: Random) => Decision;
