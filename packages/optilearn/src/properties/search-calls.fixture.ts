import fc from "fast-check";
import { deepStrictEqual, strictEqual } from "node:assert";
import { createLearner } from "optilearn";
import { assertNoNaN, attempt, registry, twinOf } from "./soundness.fixture.js";

const box = {
  use: "box",
  parameters: { x: { min: 1, max: 100, scale: "log" }, c: ["p", "q", "r"] },
};
const tiny = { use: "box", parameters: { x: { min: 1, max: 2, integer: true }, c: ["p", "q"] } };
const subsets = { use: "subsets", members: ["x", "y", "z", "w"], size: 2 };
const specs = (...ids) => fc.constantFrom(...ids).map((use) => ({ use }));

const belief = specs(
  "gaussian-process",
  "linear",
  "kernel-regression",
  "correlated-normal",
  "normal",
);
const policy = specs(
  "auto",
  "thompson",
  "knowledge-gradient",
  "expected-improvement",
  "round-robin",
  "ocba",
);

export const searches = fc.record({
  alternatives: fc
    .tuple(fc.constantFrom(box, tiny, subsets), fc.constantFrom(1, 3, 5), fc.boolean())
    .map(([space, candidates, renew]) => ({ ...space, candidates, renew })),
  belief,
  policy,
  goal: fc.constantFrom("maximize", "minimize"),
  budget: fc.constantFrom(6, 20),
  seed: fc.nat(20),
});

const lot = fc.nat(20);
const outcome = fc.constantFrom(0, 1, 1, -2.5, 1e100, NaN, { successes: 0, trials: 0 });
const point = fc.constantFrom(
  { x: 1, c: "p" },
  { c: "q", x: 2 },
  { x: 500, c: "p" },
  { x: 1, y: 1, z: 0, w: 0 },
  [1, 2],
  null,
);
const call = (name, ...parameters) => fc.tuple(fc.constant(name), ...parameters);

/** A number stands for a pending decision or an alternative, whichever the call takes. */
export const searchCalls = fc.array(
  fc.oneof(
    { weight: 3, arbitrary: call("ask") },
    { weight: 4, arbitrary: call("tell", lot, outcome) },
    { weight: 2, arbitrary: call("observe", fc.oneof(lot, point), outcome) },
    call("askBatch", fc.nat(4), fc.record({ distinct: fc.boolean() })),
    call("abandon", lot),
    call("retire", lot),
    call("add", fc.record({ id: fc.constantFrom("mine", "yours"), features: point })),
    call("swap", fc.oneof(fc.record({ belief }), fc.record({ policy }))),
    call("recommend", fc.constant({ draws: 4 })),
    call("restore"),
  ),
  { minLength: 8, maxLength: 20, size: "max" },
);

const saved = (learner) => JSON.stringify(learner.snapshot());

export function playSearch(study, script) {
  const { value: learner } = attempt(() => createLearner(study, { registry }));
  if (!learner) return;
  let twin = twinOf(learner);
  for (const [name, ...parameters] of script) {
    const before = saved(learner);
    if (name === "restore") {
      twin = twinOf(learner);
      continue;
    }
    if (typeof parameters[0] === "number" && name !== "askBatch") {
      const isDecision = name === "tell" || name === "abandon";
      const known = isDecision ? learner.pending() : learner.snapshot().alternatives.described;
      parameters[0] = known[parameters[0] % known.length]?.id;
    }
    const { value, refusal } = attempt(() => learner[name](...parameters));
    assertNoNaN(value, name);
    if (refusal) strictEqual(saved(learner), before, `${name} left a trace`);
    else deepStrictEqual(twin[name](...parameters), value);
    strictEqual(saved(twin), saved(learner));
  }
}
