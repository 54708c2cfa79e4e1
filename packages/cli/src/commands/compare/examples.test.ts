import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { answer } from "../../command-line.fixture.js";

const folder = fileURLToPath(new URL("../../../../../examples/experiments", import.meta.url));
const files = readdirSync(folder).filter((file) => /^(?!tune-).*\.json$/.test(file));
const resultsOf = async (file: string, runs: number) =>
  (await answer(`compare --workers 1 --runs ${runs}`, "", join(folder, file))).results;

test.each(files)("%s is valid, and every policy finishes its runs", async (file) => {
  for (const { policies, metrics } of await resultsOf(file, 2)) {
    for (const { firstFailure, figures } of policies) {
      expect(firstFailure).toBeNull();
      expect(figures[metrics[0].name].mean).toBeTypeOf("number");
    }
  }
});

test("ten normal arms have the opportunity costs of 100,000 independent runs", async () => {
  const expected = {
    "knowledge-gradient": 0.169,
    "interval-estimation": 0.179,
    boltzmann: 0.289,
    random: 0.348,
    greedy: 0.571,
  };
  const [{ policies }] = await resultsOf("offline-normal.json", 1000);
  expect(policies).toHaveLength(5);
  for (const { policy, figures } of policies) {
    const { mean, standardError } = figures["opportunity-cost"];
    expect(Math.abs(mean - expected[policy.use])).toBeLessThan(3 * standardError);
  }
});

test("interval estimation never leaves a known leader, and the knowledge gradient does", async () => {
  const [{ policies }] = await resultsOf("known-leader.json", 20);
  expect(Object.fromEntries(policies.map((p) => [p.policy.use, p.shares[0]]))).toEqual({
    "interval-estimation": 1,
    "knowledge-gradient": 0,
  });
});
