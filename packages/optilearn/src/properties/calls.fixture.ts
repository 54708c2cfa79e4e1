import fc from "fast-check";
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { createLearner } from "optilearn";
import { alternatives, beliefIds, policyIds, policyOf, worldOf } from "../parts.fixture.js";
import { assertNoNaN, attempt, catalogue, registry, twinOf } from "./soundness.fixture.js";

const lot = fc.nat(20);
const id = fc.constantFrom("a", "b", "c", "a", "b", "c", "d", "nobody");
const among = fc.option(fc.array(id, { maxLength: 3 }), { nil: undefined, freq: 2 });
const context = fc.option(fc.constantFrom({ k: "p" }, { k: "q" }, { k: "r" }, { k: 2 }, [1]), {
  nil: undefined,
  freq: 2,
});
const outcome = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(0, 1) },
  { weight: 2, arbitrary: fc.constantFrom(0.5, -3, 7, 5e-324, 1e-170, 1e100, -1e100) },
  fc.constantFrom(NaN, Infinity, 1e101, "1", null, undefined, {}),
  fc.record({ successes: fc.nat(3), trials: fc.nat(5) }),
  fc.record({
    value: fc.constantFrom(0, 1),
    revealed: fc.dictionary(id, fc.constantFrom(0, 1, -0.5), { maxKeys: 2 }),
  }),
);
const belief = fc.constantFrom(...beliefIds).map((use) => worldOf(use).belief);
const lighter = { rollout: { paths: 4 } };
const lightPolicy = (use) => ({ ...policyOf(use), ...lighter[use] });
const policy = fc.constantFrom(...policyIds).map(lightPolicy);

const call = (weight, name, ...parameters) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...parameters),
});

export const calls = fc.array(
  fc.oneof(
    call(5, "ask", fc.record({ context, among })),
    call(2, "askBatch", fc.nat(4), fc.record({ context, among, distinct: fc.boolean() })),
    call(8, "tell", lot, outcome),
    call(1, "abandon", lot),
    call(3, "observe", id, outcome, fc.record({ context })),
    call(1, "add", fc.record({ id, features: fc.constantFrom([1, 1, 0], [1, 0, 0], [2]) })),
    call(1, "retire", id),
    call(1, "swap", fc.oneof(fc.record({ belief }), fc.record({ policy }))),
    call(1, "explain", fc.record({ context, among })),
    call(1, "recommend", fc.record({ context, among, draws: fc.constant(4) })),
    call(
      1,
      "shouldStop",
      fc.constantFrom(undefined, { use: "expected-loss", draws: 4, atMost: 0.1 }),
    ),
    call(2, "restore"),
  ),
  { minLength: 8, maxLength: 25, size: "max" },
);

/** Studies with this belief and any policy that it serves. */
export function studiesWith(use) {
  const { suits } = catalogue.find((entry) => entry.kind === "belief" && entry.id === use);
  return fc.record({
    alternatives: fc.constant(alternatives),
    belief: fc.constant(worldOf(use).belief),
    policy: fc.constantFrom(...suits).map(lightPolicy),
    goal: fc.constantFrom("maximize", "minimize"),
    objective: fc.constantFrom("final", "cumulative"),
    budget: fc.constantFrom(4, 12, 12, undefined),
    seed: lot,
  });
}

/** The books that a learner must keep, whatever it believes and decides. */
class Accounts {
  counts = new Map(alternatives.map(({ id }) => [id, 0]));
  retired = new Set();
  pending = new Map();

  constructor(public remaining = Infinity) {}

  ask(decision, { among }) {
    const { id, alternative, propensity = 1 } = decision;
    ok(this.counts.has(alternative) && !this.retired.has(alternative), "chose a retired one");
    ok(among?.includes(alternative) ?? true, "chose outside `among`");
    ok(!this.pending.has(id) && propensity > 0 && propensity <= 1 && this.remaining-- > 0);
    this.pending.set(id, decision);
  }

  askBatch(batch, size, options) {
    strictEqual(batch.length, size);
    if (options.distinct) strictEqual(new Set(batch.map((one) => one.alternative)).size, size);
    for (const decision of batch) this.ask(decision, options);
  }

  tell(_, id, outcome) {
    this.observe(_, this.pending.get(id).alternative, outcome);
    this.pending.delete(id);
  }

  abandon(_, id) {
    ok(this.pending.delete(id));
    this.remaining++;
  }

  observe(_, id, outcome) {
    ok(Number.isFinite(outcome) || "trials" in outcome || "revealed" in outcome);
    for (const each of [id, ...Object.keys(outcome.revealed ?? {})]) {
      this.counts.set(each, this.counts.get(each) + (outcome.trials ?? 1));
    }
  }

  add(_, { id }) {
    ok(!this.counts.has(id));
    this.counts.set(id, 0);
  }

  retire(_, id) {
    this.retired.add(id);
  }

  assertKeptBy(learner) {
    strictEqual(learner.remaining, this.remaining);
    deepStrictEqual(learner.pending(), [...this.pending.values()]);
    deepStrictEqual(learner.snapshot().alternatives.counts, [...this.counts.values()]);
  }
}

const readings = new Set(["explain", "recommend", "shouldStop"]);
const saved = (learner) => JSON.stringify(learner.snapshot());

/** Makes the calls of a learner, and of a twin from the last "restore" on. */
export function playAgainstAccounts(study, script) {
  const { value: learner } = attempt(() => createLearner(study, { registry }));
  if (!learner) return;
  const accounts = new Accounts(study.budget);
  let twin;
  for (const [name, ...parameters] of script) {
    const before = saved(learner);
    if (name === "restore") {
      strictEqual(saved((twin = twinOf(learner))), before);
      continue;
    }
    if (name === "tell" || name === "abandon") {
      const ids = [...accounts.pending.keys(), ...accounts.pending.keys(), "1"];
      parameters[0] = ids[parameters[0] % ids.length];
    }
    const { value, refusal } = attempt(() => learner[name](...parameters));
    assertNoNaN(value, name);
    if (refusal || readings.has(name)) strictEqual(saved(learner), before, `${name} left a trace`);
    else accounts[name]?.(value, ...parameters);
    accounts.assertKeptBy(learner);
    // The twin is spared what was refused, which so cannot have changed anything unsaved either.
    if (twin && !refusal) deepStrictEqual(twin[name](...parameters), value);
  }
  strictEqual(saved(twin ?? twinOf(learner)), saved(learner));
}
