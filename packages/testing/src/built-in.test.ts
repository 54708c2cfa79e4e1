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

describe("with no registry", () => {
  test("the reference parts conform", () => {
    expect(failuresOf(checksFor(referencePlugin))).toEqual([]);
  });

  test.each(["thompson", "kl-ucb", "knowledge-gradient", "linear-loss", "decision-tree"])(
    "the reference beliefs serve %s",
    (id) => expect(failuresOf(checksFor(registry.lookUp("policy", id).part))).toEqual([]),
  );
});
