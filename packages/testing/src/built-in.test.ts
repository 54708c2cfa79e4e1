import { createRegistry } from "optilearn";
import { describe, expect, test } from "vitest";
import { parts } from "./built-in.fixture.js";
import { checksFor } from "./index.js";
import { referencePlugin } from "./reference/plugin.js";

const registry = createRegistry();
const kinds = ["belief", "policy", "scorer", "selector", "problem"];
const builtIn = registry
  .registrations()
  .map(({ part }) => part)
  .filter(({ kind }) => kinds.includes(kind));

const failuresOf = (checks) =>
  checks.flatMap(({ name, run }) => {
    const { status, message } = run();
    return status === "failed" ? [`${name}: ${message}`] : [];
  });

test.each(builtIn.map((part) => [part.kind, part.id, part]))(
  "the %s %s conforms",
  (_, __, part) => {
    expect(failuresOf(checksFor(part, { registry, parts }))).toEqual([]);
  },
);

// The usual alternatives are equally far apart, and the usual belief is normal.
const onLine = { alternatives: [0, 3, 1, 2].map((x) => ({ id: `at ${x}`, features: [1, x] })) };
const yesOrNo = { belief: { use: "beta-bernoulli" }, objective: "cumulative", goal: "minimize" };

test.each([
  ...["correlated-normal", "linear", "logistic"].map((id) => ["belief", id, onLine]),
  ...["gittins", "kl-ucb", "knowledge-gradient"].map((id) => ["policy", id, yesOrNo]),
])("the %s %s conforms in another study", (kind, id, study) => {
  const { part } = registry.lookUp(kind, id);
  expect(failuresOf(checksFor(part, { registry, parts: { [id]: { study } } }))).toEqual([]);
});

describe("with no registry", () => {
  test("the reference parts conform", () => {
    expect(failuresOf(checksFor(referencePlugin))).toEqual([]);
  });

  test.each(["thompson", "knowledge-gradient", "linear-loss", "decision-tree"])(
    "the reference beliefs serve %s",
    (id) => expect(failuresOf(checksFor(registry.lookUp("policy", id).part))).toEqual([]),
  );
});
