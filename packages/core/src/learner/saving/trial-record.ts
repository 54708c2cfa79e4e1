import type { Json } from "../../json.js";
import type { Features } from "../../model/situation.js";
import { type Evidence, readOutcome, type Trial } from "../learning/evidence.js";
import { History } from "../state/history.js";
import type { LearnerState } from "../state/learner-state.js";
import type { FailedTrial, ObserveOptions, Outcome } from "../study.js";

/** An alternative as it was tried, in terms that hold in any copy of the learner. */
export interface TrialRecord extends ObserveOptions {
  readonly alternative: string;
  /** The features of it and then of those it is against, where another copy may lack them. */
  readonly points?: readonly Features[] | undefined;
  /** It lies outside the space or between the listed alternatives, and is never offered. */
  readonly outside?: boolean | undefined;
  /** How many decisions and observations came before it. */
  readonly time?: number | undefined;
  /** The policy's own, to be handed back with the outcome. */
  readonly note?: unknown;
}

export interface OutcomeRecord {
  readonly trial: TrialRecord;
  readonly outcome: Outcome | FailedTrial;
}

/** Every copy has the first `known` alternatives, unless they are a space's. */
export function recordOf(
  { alternatives, configuration }: LearnerState,
  { index, propensity, context, against, note, period, time }: Trial,
  known = Infinity,
): TrialRecord {
  const tried = configuration.space || index >= known ? [index, ...(against ?? [])] : undefined;
  return {
    alternative: alternatives.id(index),
    points: tried?.map((i) => alternatives.features(i)!),
    propensity,
    context,
    period,
    time,
    against: against?.map((i) => alternatives.id(i)),
    note,
  };
}

/** Adds those of the record's points that the state lacks. */
export function trialOf(state: LearnerState, record: TrialRecord): Trial {
  const { alternative, points, propensity, context, against, note, period, time } = record;
  if (record.outside && state.alternatives.find(alternative) === undefined) {
    state.alternatives.retire([state.add({ id: alternative, features: points?.[0] }, undefined)]);
  }
  const position = (id: string, features: Features | undefined): number =>
    features
      ? (state.alternatives.find(id) ?? state.add({ id, features }, undefined))
      : state.alternatives.locate(id, "alternative");
  return {
    index: position(alternative, points?.[0]),
    propensity,
    context,
    period,
    time,
    against: against?.map((id, k) => position(id, points?.[k + 1])),
    note: note as Json | undefined,
  };
}

export function evidenceOf(
  state: LearnerState,
  { trial, outcome }: OutcomeRecord,
  path: string,
): Evidence[] {
  return readOutcome(trialOf(state, trial), outcome, state.alternatives, path);
}

export async function historyOf(
  state: LearnerState,
  past: AsyncIterable<OutcomeRecord>,
): Promise<History> {
  const history = new History();
  for await (const record of past) {
    for (const piece of evidenceOf(state, record, "An earlier outcome")) history.push(piece);
  }
  return history;
}
