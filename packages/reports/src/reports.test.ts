import { backtest, suggest } from "@optilearn/tables";
import { compare } from "optilearn";
import { expect, test } from "vitest";
import { sharesByRank } from "./backtest-report.js";
import { backtestReport, comparisonReport, suggestionReport } from "./index.js";
import { markup } from "./page/html.js";
import { rateInterval } from "./traffic-report.js";

const experiment = {
  problems: [{ use: "arms", count: 3 }],
  policies: [{ use: "greedy" }, { use: "random" }],
  budget: 4,
};

test("a template escapes every value, however deeply it is nested", () => {
  expect(markup`<p>${["<", [markup`<b>${'"&'}</b>`], null, 0]}</p>`.source).toBe(
    "<p>&#60;<b>&#34;&#38;</b>0</p>",
  );
});

test("failures and missing figures are shown", () => {
  const comparison = compare({ ...experiment, runs: 3 });
  const result = comparison.results[0]!;
  const policies = result.policies.map((policy) => ({
    ...policy,
    figures: { [result.metrics[0]!.name]: { mean: null, standardError: null } },
    versusLeader: null,
    failedRuns: 3,
    firstFailure: { seed: 1, run: 1, step: 2, message: "<broken>" },
  }));
  const page = comparisonReport({
    ...comparison,
    results: [{ ...result, leader: null, policies }],
  });
  expect(page).toContain("step 2 of run 1 with seed 1: &#60;broken&#62;");
  expect(page).toContain("no figure");
});

test("picks are banded by true rank, and ties share the better band", () => {
  const rows = sharesByRank([1, 9, 9, 4], 9, [1, 4, 2, 1]);
  expect(rows.map(({ name, share, baseline }) => [name, share, baseline])).toEqual([
    ["the best", 0.75, 0.5],
    ["ranks 3–4", 0.25, 0.5],
  ]);
});

test("a rate's interval is that of its beta law", () => {
  // Beta(1, 9) has the distribution function 1 − (1 − x)⁹.
  const [low, high] = rateInterval({ mean: 0.1, sd: Math.sqrt(9 / 1100) });
  expect(low).toBeCloseTo(1 - 0.975 ** (1 / 9), 9);
  expect(high).toBeCloseTo(1 - 0.025 ** (1 / 9), 9);
});

const rows = Array.from({ length: 12 }, (_, i) => ({ dose: i % 4, kind: `<${i >> 2}>`, y: i % 4 }));

test("a plan is drawn the same after a trip through JSON, and in brief without details", async () => {
  const table = [...rows, { dose: 5, kind: "<0>" }];
  const plan = await suggest(table, { outcome: "y", details: true });
  const page = suggestionReport(plan);
  expect(page).toMatch(/Run row 13 next.*Every candidate.*Which features matter/s);
  expect(page).not.toContain("<0>");
  expect(suggestionReport(JSON.parse(JSON.stringify(plan)))).toBe(page);
  const brief = suggestionReport(await suggest(table, { outcome: "y" }));
  expect(brief).toContain("Run row 13 next");
  expect(brief).not.toContain("Every candidate");
});

test("a backtest is drawn the same after a trip through JSON, and in brief without details", async () => {
  const result = await backtest(rows, { outcome: "y", budget: 3, runs: 2, details: true });
  const page = backtestReport(result);
  expect(page).toMatch(/Where the experiments went.*By feature/s);
  expect(backtestReport(JSON.parse(JSON.stringify(result)))).toBe(page);
  const brief = backtestReport({ ...result, details: undefined });
  expect(brief).toContain("Learning curves");
  expect(brief).not.toContain("Where the experiments went");
});
