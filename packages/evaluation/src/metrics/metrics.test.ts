import { normalQuantile } from "@optilearn/math";
import { compare } from "optilearn";
import { describe, expect, test } from "vitest";
import { normalArms, problemOf, scripted } from "../comparison/comparison.fixture.js";

// Three steps, worked by hand. The policy plays 0, 1, 0 and then recommends 0.
const values = [
  [2, 1],
  [1, 2],
  [3, 4],
];
const outcomes = [
  [5, 1],
  [1, 3],
  [2, 9],
];

describe.each([1, -1])("with sign %d", (sign) => {
  const problem = problemOf(
    () => {
      let now = 0;
      return {
        advance: (step) => void (now = step),
        get values() {
          return values[now].map((x) => sign * x);
        },
        draw: ({ index }) => sign * outcomes[now][index],
      };
    },
    { goal: sign === 1 ? "maximize" : "minimize" },
  );

  test.each([
    [{ use: "final-reward" }, sign * 3],
    [{ use: "cumulative-reward" }, sign * 7],
    [{ use: "reward-quantile", of: "cumulative" }, sign * 10],
    [{ use: "static-regret" }, 13 - 10],
    [{ use: "pseudo-regret" }, 7 - 7],
    [{ use: "dynamic-regret" }, 8 - 7],
    [{ use: "opportunity-cost" }, 1],
    [{ use: "wrong-pulls" }, 1],
    [{ use: "correct-selection" }, 0],
    [{ use: "indifference-zone", delta: 1 }, 1],
    [{ use: "indifference-zone", delta: 0.9 }, 0],
    [{ use: "subset-coverage" }, 0],
    [{ use: "subset-size" }, 1],
    [{ use: "experiments-used" }, 3],
    [{ use: "competitive-ratio" }, sign === 1 ? 10 / 17 : null],
  ])("%j", (metric, expected) => {
    const policies = [scripted("turns", ({ step }) => step % 2)];
    const { results } = compare({
      problems: [problem],
      policies,
      metrics: [metric],
      budget: 3,
      runs: 1,
    });
    expect(Object.values(results[0].policies[0].figures)[0].mean).toBe(expected);
  });
});

test("a shortlist covers the best even when the recommendation misses it", () => {
  const policies = [scripted("both", () => 0, { recommend: () => [0, 1] })];
  const metrics = [{ use: "subset-coverage" }, { use: "subset-size" }];
  const { figures } = compare({ problems: [normalArms], policies, metrics, budget: 1 }).results[0]
    .policies[0];
  expect([figures["subset-coverage"].mean, figures["subset-size"].mean]).toEqual([1, 2]);
});

test("a quantile counts truth and noise, and has the standard error that theory gives", () => {
  const runs = 2000;
  const policies = [scripted("first", () => 0, { recommend: () => [0] })];
  const metrics = [{ use: "reward-quantile", probability: 0.1 }];
  const { results } = compare({ problems: [normalArms], policies, metrics, budget: 1, runs });
  const { mean, standardError } = results[0].policies[0].figures["final-reward-quantile-0.1"];
  const theory = (Math.SQRT2 * Math.sqrt(0.09 / runs)) / 0.1755;
  expect(Math.abs(mean - Math.SQRT2 * normalQuantile(0.1))).toBeLessThan(3 * theory);
  expect(Math.abs(Math.log(standardError / theory))).toBeLessThan(0.5);
});

test("time is reported apart from the results", () => {
  const metrics = [{ use: "final-reward" }, { use: "time-per-decision" }];
  const comparison = compare({
    problems: [normalArms],
    policies: [{ use: "random" }],
    metrics,
    budget: 5,
  });
  expect(comparison.timings[0].figures["time-per-decision"].mean).toBeGreaterThan(0);
  expect(JSON.stringify(comparison.results)).not.toContain("time-per");
});
