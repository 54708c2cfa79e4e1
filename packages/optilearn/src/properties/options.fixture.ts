import fc from "fast-check";
import { match } from "node:assert";
import { compare, createLearner } from "optilearn";
import { alternatives, policyOf, worldOf } from "../parts.fixture.js";
import { assertNoNaN, assertWorks, attempt, registry } from "./soundness.fixture.js";

const extremes = [0, 1, -1, 2, 3, 0.5, 5e-324, 1e-100, 1e-17, 1 - 2 ** -53, 1e9, 1e100, -1e100];
const wholeExtremes = [0, 1, 2, 3, 2 ** 31, Number.MAX_SAFE_INTEGER];
const words = fc.constantFrom("a", "b", "c", "0", "x", "", "__proto__", "constructor");

const innerParts = {
  policy: [{ use: "thompson" }, { use: "random" }, { use: "knowledge-gradient" }],
  scorer: [{ use: "greedy" }, { use: "ucb" }, { use: "expected-improvement" }],
  selector: [{ use: "softmax" }, { use: "top-two" }],
  belief: [{ use: "normal" }],
  problem: [{ use: "arms" }],
};

function numbersWithin(schema) {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity } = schema;
  const { maximum = Infinity, exclusiveMaximum = Infinity } = schema;
  // A count at its stated maximum is slow by right, so only unbounded counts are made huge.
  const values = schema.type === "integer" ? [...wholeExtremes, minimum] : [...extremes, maximum];
  return values.filter(
    (x) => x >= minimum && x > exclusiveMinimum && x <= maximum && x < exclusiveMaximum,
  );
}

/** Values that a JSON Schema allows, most of them at its edges. */
export function allowedBy(schema) {
  if (schema.anyOf) return fc.oneof(...schema.anyOf.filter((form) => !form.not).map(allowedBy));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.$ref) return fc.constantFrom(...(innerParts[schema.$ref.split("/").pop()] ?? [{}]));
  switch (schema.type) {
    case "number":
    case "integer":
      return fc.constantFrom(...numbersWithin(schema));
    case "boolean":
      return fc.boolean();
    case "string":
      return words;
    case "array": {
      const item = allowedBy(schema.items);
      const least = schema.minItems ?? 0;
      const ofLength = (length) => fc.array(item, { minLength: length, maxLength: length });
      const oneEach = schema.maxItems ?? Math.max(least, alternatives.length);
      return fc.constantFrom(oneEach, oneEach, oneEach, least).chain(ofLength);
    }
    case "object": {
      if (!schema.properties) {
        return fc.dictionary(words, allowedBy(schema.additionalProperties), { maxKeys: 3 });
      }
      const entries = Object.entries(schema.properties).filter(([, entry]) => !entry.not);
      const shape = Object.fromEntries(entries.map(([key, entry]) => [key, allowedBy(entry)]));
      const requiredKeys = schema.required.filter((key) => key in shape);
      return fc.record(shape, { requiredKeys, noNullPrototype: true });
    }
    default:
      return fc.jsonValue({ maxDepth: 1 });
  }
}

/** Any JSON at all under the names of a part's options. */
export function anyJsonFor({ properties }) {
  const names = fc.constantFrom(...Object.keys(properties), "stray");
  return fc.dictionary(names, fc.jsonValue({ maxDepth: 2 }), { minKeys: 1, maxKeys: 2 });
}

export const circumstances = fc.record({
  lot: fc.nat(1000),
  goal: fc.constantFrom("maximize", "minimize"),
  objective: fc.constantFrom("final", "cumulative"),
});

const usualBeliefs = ["normal", "beta-bernoulli", "correlated-normal", "sample-mean", "linear"];
const usualPolicies = ["thompson", "knowledge-gradient", "bayes-ucb", "greedy"];
const drawn = (list, lot) => list[lot % list.length];

function withPolicy({ id, suits }, options, lot) {
  const belief = drawn([...usualBeliefs.filter((use) => suits.includes(use)), suits[0]], lot);
  return { belief: worldOf(belief).belief, policy: { ...policyOf(id), ...options } };
}

/** For each kind of part, the study in which it is put to use. */
const studies = {
  policy: withPolicy,
  scorer: withPolicy,
  belief: ({ id, suits }, options, lot) => ({
    belief: { ...worldOf(id).belief, ...options },
    policy: {
      use: drawn(
        usualPolicies.filter((use) => suits.includes(use)),
        lot,
      ),
    },
  }),
  selector: ({ id }, options) => ({
    policy: { use: "select", scorer: { use: "ucb" }, selector: { ...options, use: id } },
  }),
  schedule: ({ id }, options) => ({ policy: { use: "boltzmann", theta: { ...options, use: id } } }),
  space: ({ id }, options) => ({
    alternatives: { candidates: 5, ...options, use: id },
    belief: { use: "gaussian-process" },
  }),
  "stopping-rule": () => ({}),
};

function useInLearner(entry, options, { lot, goal, objective }) {
  const usual = { alternatives, belief: { use: "normal" }, policy: { use: "thompson" } };
  const study = { ...usual, goal, objective, budget: 6, seed: lot };
  const parts = studies[entry.kind](entry, options, lot);
  const { value: learner, refusal } = attempt(() =>
    createLearner({ ...study, ...parts }, { registry }),
  );
  if (refusal) return refusal;
  assertWorks(learner, [1, 0, 1, 1]);
  if (entry.kind !== "stopping-rule") return undefined;
  const verdict = attempt(() => learner.shouldStop({ ...options, use: entry.id }));
  assertNoNaN(verdict.value);
  return verdict.refusal;
}

function useInComparison({ kind, id }, options) {
  const spec = { ...options, use: id };
  const usual = {
    problems: [{ use: "arms" }],
    policies: [{ use: "thompson" }],
    budget: 4,
    runs: 2,
  };
  const { value, refusal } = attempt(() =>
    compare({ ...usual, [`${kind}s`]: [spec] }, { registry }),
  );
  assertNoNaN(value);
  return refusal;
}

export function assertWorksOrIsRefused(entry, options, given) {
  const refusal = (entry.kind in studies ? useInLearner : useInComparison)(entry, options, given);
  if (refusal?.code !== "invalid-option") return;
  match(refusal.message, /\b(belief|policy|alternatives|rule|problems|metrics)[.[ ]/);
}
