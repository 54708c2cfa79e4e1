import fc from "fast-check";
import { test } from "vitest";
import { beliefIds } from "../parts.fixture.js";
import { calls, playAgainstAccounts, studiesWith } from "./calls.fixture.js";
import { playSearch, searchCalls, searches } from "./search-calls.fixture.js";

test.each(beliefIds)(
  "with %s, any calls keep the accounts, refusals leave no trace, and a twin decides alike",
  (use) => {
    const property = fc.property(studiesWith(use), calls, playAgainstAccounts);
    fc.assert(property, { seed: beliefIds.indexOf(use), numRuns: 15 });
  },
);

test("in a space whose candidates are renewed, refusals leave no trace and a twin decides alike", () => {
  fc.assert(fc.property(searches, searchCalls, playSearch), { seed: 1, numRuns: 60 });
});
