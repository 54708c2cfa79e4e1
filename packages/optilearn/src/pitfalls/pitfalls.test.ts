// Faults that have hurt users of other bandit libraries, and where each is ruled out. The named
// checks are run on every built-in part by packages/testing/src/built-in.test.ts.
import { checksFor } from "@optilearn/testing";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { registry } from "../properties/soundness.fixture.js";

const pitfalls = {
  "the first arm wins ties": { checks: ["fair-ties"] },
  "a softmax overflows, or takes the wrong sign when minimising": {
    checks: ["huge-means", "minimising-mirrors"],
    file: "softmax.test.ts",
  },
  "a reloaded model decides differently": {
    checks: ["snapshot-resumes"],
    file: "../properties/calls.test.ts",
  },
  "adding or dropping an arm leaves per-arm state out of step": {
    checks: ["add-and-retire"],
    file: "../properties/calls.test.ts",
  },
  "forgetting ages only the pulled arm": { checks: [], file: "forgetting.test.ts" },
  "a propensity is recomputed after a delay": {
    checks: ["delayed-propensity"],
    file: "propensity.test.ts",
  },
  "one NaN poisons every later choice": {
    checks: ["refuses-nan"],
    file: "../properties/calls.test.ts",
  },
  "a covariance stops being positive": { checks: ["stable-variances"], file: "covariance.test.ts" },
};

test.each(Object.entries(pitfalls))("there is still a guard against: %s", (_, { checks, file }) => {
  const parts = [registry.lookUp("belief", "normal"), registry.lookUp("policy", "boltzmann")];
  const names = parts.flatMap(({ part }) => checksFor(part, { registry })).map(({ name }) => name);
  for (const check of checks) expect(names.join()).toContain(check);
  if (file) expect(existsSync(new URL(file, import.meta.url))).toBe(true);
});
