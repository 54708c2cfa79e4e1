import { createLearner, definePlugin, definePolicy, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { alternatives, policyIds, policyOf } from "../parts.fixture.js";
import { beliefServing, registry, throughJson } from "../properties/soundness.fixture.js";

/** A registry with a policy that chooses at random and notes each propensity that it hears. */
function listening() {
  const heard = [];
  const listener = definePolicy({
    id: "listener",
    summary: "Notes what it is told.",
    policyClass: "PFA",
    options: {},
    create: () => ({
      choose: ({ eligible }) => ({ tied: eligible }),
      learn: ({ propensity }) => void heard.push(propensity),
    }),
  });
  const plugin = definePlugin({ name: "listening", apiVersion: 1, parts: [listener] });
  return { heard, options: { registry: registry.extend({ plugins: [plugin] }) } };
}

test.each(policyIds)("the propensity that %s stated is the one heard after a delay", (use) => {
  const { heard, options } = listening();
  const of = [{ policy: policyOf(use), weight: 3 }, { policy: { use: "listener" } }];
  const study = { alternatives, belief: beliefServing(use), policy: { use: "mixture", of } };
  const first = createLearner({ ...study, budget: 6, seed: 2 }, options);
  const decisions = [first.ask(), first.ask({ among: ["a", "b"] }), first.ask()];

  // Everything that a propensity depends on changes before the outcomes come.
  for (const outcome of [1, 1, 1]) first.observe("c", outcome);
  first.add({ id: "d", features: [1, 1, 0] });
  first.retire("a");
  const learner = restoreLearner(throughJson(first.snapshot()), options);
  expect(learner.pending()).toEqual(decisions);
  heard.length = 0;
  for (const { id } of decisions.toReversed()) learner.tell(id, 1);
  const stated = decisions.map(({ propensity }) => propensity).toReversed();
  expect(heard).toEqual(stated);

  const successor = restoreLearner(throughJson(learner.snapshot()), options);
  heard.length = 0;
  successor.swap({ policy: { use: "listener" } });
  expect(heard.slice(-3)).toEqual(stated);
});
