import fc from "fast-check";
import { test } from "vitest";
import { allowedBy, anyJsonFor, assertWorksOrIsRefused, circumstances } from "./options.fixture.js";
import { catalogue } from "./soundness.fixture.js";

const entries = catalogue.map((entry) => [entry.kind, entry.id, entry]);

function holdsFor(entry, options, numRuns) {
  const property = fc.property(options, circumstances, (given, rest) =>
    assertWorksOrIsRefused(entry, given, rest),
  );
  fc.assert(property, { seed: 1, numRuns });
}

test.each(entries)("the %s %s works with any JSON, or names the fault", (_, __, entry) =>
  holdsFor(entry, anyJsonFor(entry.options), 10),
);

test.each(entries)("the %s %s works at its schema's edges, or names the fault", (_, __, entry) =>
  holdsFor(entry, allowedBy(entry.options), 10),
);

test.each([
  ["gamma-poisson", { rate: 5e-324 }, 49],
  ["normal-gamma", { strength: 5e-324 }, 2],
  ["gamma-exponential", { shape: 1e-100, rate: [0.5, 2, 2] }, 5],
  ["expected-loss", { atMost: 1, draws: 2 ** 52 }, 0],
  ["thompson", { propensityDraws: 2 ** 52 }, 0],
  ["knowledge-gradient", { repeats: 2 ** 52, objective: "squared-error" }, 999],
  ["ikg-feasible", { atLeast: 2, atMost: 1 }, 0],
])("%s with %j neither hangs nor gives NaN", (id, options, lot) => {
  const entry = catalogue.find((part) => part.id === id);
  assertWorksOrIsRefused(entry, options, { lot, goal: "maximize", objective: "cumulative" });
});
