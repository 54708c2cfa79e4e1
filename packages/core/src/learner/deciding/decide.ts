import type { Circumstances } from "../../belief/belief.js";
import { breach, OptilearnError } from "../../errors/optilearn-error.js";
import { show } from "../../errors/show.js";
import { toJson } from "../../json.js";
import { contains, type Features, type Indices } from "../../model/situation.js";
import { decode } from "../../options/field.js";
import * as field from "../../options/fields.js";
import type { PendingDecision } from "../state/decisions.js";
import { admitPoint, refusesPoint } from "./points.js";
import type { LearnerState } from "../state/learner-state.js";

export type Occasion = Pick<Circumstances, "context" | "period">;

export function checkBudget(state: LearnerState, wanted: number): void {
  const { remaining } = state;
  if (wanted <= remaining) return;
  const { budget } = state.configuration.settings;
  throw new OptilearnError(
    "budget-spent",
    remaining > 0
      ? `A batch of ${wanted} is more than the ${remaining} left of the budget of ${budget} decisions.`
      : `The budget of ${budget} decisions is spent. Abandon a pending decision, or give the study a larger budget.`,
  );
}

/** Makes an alternative of a point that the policy chose. */
function admit(state: LearnerState, point: Features, eligible: Indices): number {
  const { label } = state.policy;
  const features = decode(field.features, point, `The point of the ${label}`, "part-failed");
  const expected = refusesPoint(state, features);
  if (expected !== undefined) throw breach(label, `chose an invalid point; expected ${expected}`);
  const id = state.configuration.space?.name(features);
  const known = id === undefined ? undefined : state.alternatives.find(id);
  if (known !== undefined && !contains(eligible, known)) {
    throw breach(label, `chose the point ${show(id)}, which is not eligible`);
  }
  return admitPoint(state, features);
}

/** `beforePoint` is called if the policy chooses a point, before that becomes an alternative. */
export function decide(
  state: LearnerState,
  { context, period }: Occasion,
  eligible: Indices,
  beforePoint?: () => void,
): PendingDecision {
  checkBudget(state, 1);
  state.checkPeriod({ period, context });
  const situation = state.situationWithPending(context, eligible);
  const mark = state.random.save();
  try {
    const choice = state.policy.choose(situation, state.random);
    const note = choice.note === undefined ? undefined : toJson(choice.note);
    if ("point" in choice) {
      beforePoint?.();
      return state.open({ index: admit(state, choice.point, eligible), context, period, note });
    }
    const { index, propensity, against } = choice;
    return state.open({
      index,
      propensity,
      context,
      period,
      against: against && [...against],
      note,
    });
  } catch (error) {
    state.random.load(mark);
    throw error;
  }
}
