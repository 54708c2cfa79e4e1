import { OptilearnError } from "../../errors/optilearn-error.js";
import type { PendingDecision } from "../state/decisions.js";
import type { LearnerState } from "../state/learner-state.js";
import { checkBudget, decide, type Occasion } from "./decide.js";
import { TentativePoints } from "./tentative-points.js";

export interface Batch extends Occasion {
  readonly size: number;
  /** All that are active at each step, if left out. */
  readonly among: Int32Array | undefined;
  readonly distinct: boolean;
}

/** Makes all of a batch's decisions, or none. */
export function decideBatch(
  state: LearnerState,
  { size, context, period, among, distinct }: Batch,
): PendingDecision[] {
  const { policy, random, decisions, alternatives, firstContext } = state;
  checkBudget(state, size);
  state.checkPeriod({ period, context });
  const available = (among ?? alternatives.active).length;
  if (distinct && size > available) {
    throw new OptilearnError(
      "nothing-eligible",
      `A batch of ${size} distinct alternatives is more than the ${available} that can be chosen.`,
    );
  }

  const before = { random: random.save(), policy: policy.save(), issued: decisions.issued };
  const candidates = [...state.candidates];
  const batch: PendingDecision[] = [];
  const taken = new Set<number>();
  let points: TentativePoints | undefined;
  const beforePoint = (): void => void (points ??= new TentativePoints(state));
  try {
    const plan = distinct
      ? undefined
      : policy.allocate(state.situationWithPending(context, among), size, random);
    if (plan) return plan.map((index) => state.open({ index, context, period }));
    while (batch.length < size) {
      const allowed = among ?? alternatives.active;
      const eligible = distinct ? allowed.filter((index) => !taken.has(index)) : allowed;
      const decision = decide(
        state,
        { context, period },
        { eligible, isOpen: !among, beforePoint },
      );
      batch.push(decision);
      taken.add(decision.index);
    }
    points?.commit();
    return batch;
  } catch (error) {
    for (const decision of batch.reverse()) state.abandon(decision);
    points?.rollBack();
    decisions.issued = before.issued;
    state.firstContext = firstContext;
    for (const index of candidates) state.candidates.add(index);
    random.load(before.random);
    policy.load(before.policy);
    throw error;
  }
}
