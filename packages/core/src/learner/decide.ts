import { breach, OptilearnError } from "../errors/optilearn-error.js";
import { show } from "../errors/show.js";
import { toJson } from "../json.js";
import { contains, type Features, type Indices } from "../model/situation.js";
import { decode } from "../options/field.js";
import * as field from "../options/fields.js";
import type { PendingDecision } from "./ledger.js";
import { admitPoint, refusesPoint } from "./points.js";
import type { Run } from "./run.js";

function checkBudget(run: Run, wanted: number): void {
  const { remaining } = run;
  if (wanted <= remaining) return;
  const { budget } = run.foundation.settings;
  throw new OptilearnError(
    "budget-spent",
    remaining > 0
      ? `A batch of ${wanted} is more than the ${remaining} left of the budget of ${budget} decisions.`
      : `The budget of ${budget} decisions is spent. Abandon a pending decision, or give the study a larger budget.`,
  );
}

/** Makes an alternative of a point that the policy chose. */
function admit(run: Run, point: Features, eligible: Indices): number {
  const { label } = run.policy;
  const features = decode(field.features, point, `The point of the ${label}`, "part-failed");
  const expected = refusesPoint(run, features);
  if (expected !== undefined) throw breach(label, `chose an invalid point; expected ${expected}`);
  const id = run.foundation.space?.name(features);
  const known = id === undefined ? undefined : run.roster.find(id);
  if (known !== undefined && !contains(eligible, known)) {
    throw breach(label, `chose the point ${show(id)}, which is not eligible`);
  }
  return admitPoint(run, features);
}

export function decide(
  run: Run,
  context: Features | undefined,
  eligible: Indices,
): PendingDecision {
  checkBudget(run, 1);
  const situation = run.prospect(context, eligible);
  const mark = run.random.save();
  try {
    const choice = run.policy.choose(situation, run.random);
    const note = choice.note === undefined ? undefined : toJson(choice.note);
    if ("point" in choice)
      return run.open({ index: admit(run, choice.point, eligible), context, note });
    const { index, propensity, against } = choice;
    return run.open({ index, propensity, context, against: against && [...against], note });
  } catch (error) {
    run.random.load(mark);
    throw error;
  }
}

export interface Batch {
  readonly size: number;
  readonly context: Features | undefined;
  /** All that are active at each step, if left out. */
  readonly among: Int32Array | undefined;
  readonly distinct: boolean;
}

/** Makes all of a batch's decisions, or none. */
export function decideBatch(
  run: Run,
  { size, context, among, distinct }: Batch,
): PendingDecision[] {
  const { policy, random, ledger, roster, firstContext } = run;
  checkBudget(run, size);
  const available = (among ?? roster.active).length;
  if (distinct && size > available) {
    throw new OptilearnError(
      "nothing-eligible",
      `A batch of ${size} distinct alternatives is more than the ${available} that can be chosen.`,
    );
  }

  const before = { random: random.save(), policy: policy.save(), issued: ledger.issued };
  const candidates = [...run.candidates];
  const decisions: PendingDecision[] = [];
  const taken = new Set<number>();
  try {
    const plan = distinct ? undefined : policy.allocate(run.prospect(context, among), size, random);
    if (plan) return plan.map((index) => run.open({ index, context }));
    while (decisions.length < size) {
      const allowed = among ?? roster.active;
      const eligible = distinct ? allowed.filter((index) => !taken.has(index)) : allowed;
      const decision = decide(run, context, eligible);
      decisions.push(decision);
      taken.add(decision.index);
    }
    return decisions;
  } catch (error) {
    for (const decision of decisions) run.abandon(decision);
    ledger.issued = before.issued;
    run.firstContext = firstContext;
    for (const index of candidates) run.candidates.add(index);
    random.load(before.random);
    policy.load(before.policy);
    throw error;
  }
}
