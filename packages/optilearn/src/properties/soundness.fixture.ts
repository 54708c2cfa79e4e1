import { deepStrictEqual, ok } from "node:assert";
import { createLearner, createRegistry, OptilearnError, restoreLearner } from "optilearn";
import { alternatives, beliefIds, policyOf, worldOf } from "../parts.fixture.js";

export const registry = createRegistry();
export const catalogue = registry.catalogue();

export const throughJson = (value) => JSON.parse(JSON.stringify(value));
export const twinOf = (learner) => restoreLearner(throughJson(learner.snapshot()), { registry });

/** What a call gave, or its refusal. A part that breaks down has not refused. */
export function attempt(call) {
  try {
    return { value: call() };
  } catch (error) {
    if (error instanceof OptilearnError && error.code !== "part-failed") return { refusal: error };
    throw error;
  }
}

/** The first belief with which a policy works. */
export function beliefServing(use) {
  const study = { alternatives, policy: policyOf(use), budget: 9 };
  const serves = (belief) => attempt(() => createLearner({ ...study, belief }, { registry })).value;
  return beliefIds.map((id) => worldOf(id).belief).find(serves);
}

export function assertNoNaN(value, path = "the answer") {
  ok(!Number.isNaN(value), `${path} is NaN`);
  if (typeof value !== "object" || value === null) return;
  for (const [key, entry] of Object.entries(value)) assertNoNaN(entry, `${path}.${key}`);
}

/** Takes a learner through its calls. Each may be refused, but none may break down or give NaN. */
export function assertWorks(learner, outcomes) {
  for (const outcome of outcomes) {
    const { value: decision } = attempt(() => learner.ask());
    assertNoNaN(decision);
    if (decision) attempt(() => learner.tell(decision.id, outcome));
  }
  for (const { id } of learner.pending()) attempt(() => learner.tell(id, outcomes[0]));
  assertNoNaN(attempt(() => learner.explain()).value);
  assertNoNaN(attempt(() => learner.recommend({ draws: 4 })).value);
  const twin = twinOf(learner);
  deepStrictEqual(attempt(() => twin.ask()).value, attempt(() => learner.ask()).value);
}
