import type { Circumstances } from "../../belief/belief.js";
import { breach, OptilearnError } from "../../errors/optilearn-error.js";
import { show } from "../../errors/show.js";
import { toJson } from "../../json.js";
import { contains, type Features, type Indices } from "../../model/situation.js";
import { decode } from "../../options/field.js";
import * as field from "../../options/fields.js";
import type { PendingDecision } from "../state/decisions.js";
import { admitPoint, refusesPoint } from "./points.js";
import { refine } from "./refine.js";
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

export interface Scope {
  readonly eligible: Indices;
  /** Whether the caller has left the choice open, so that any point of a space will do. */
  readonly isOpen: boolean;
  /** Called before a point becomes an alternative. */
  readonly beforePoint?: () => void;
}

export function decide(
  state: LearnerState,
  { context, period }: Occasion,
  { eligible, isOpen, beforePoint }: Scope,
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
    const isPlain = propensity === 1 && !against && note === undefined;
    const mayRefine =
      isOpen && isPlain && state.configuration.space?.renew && state.candidates.has(index);
    const refined = mayRefine ? refine(state, situation, index) : undefined;
    if (refined) {
      beforePoint?.();
      return state.open({ index: admitPoint(state, refined), context, period });
    }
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
