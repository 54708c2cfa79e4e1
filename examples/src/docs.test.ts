import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { createLearner, normal } from "optilearn";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { extractBlocks } from "./docs.fixture.js";

const folder = mkdtempSync(join(tmpdir(), "optilearn-docs-"));
const blocks = extractBlocks(folder);

beforeAll(() => void vi.spyOn(console, "log").mockImplementation(() => {}));
afterAll(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

for (const { page, line, path } of blocks) {
  test(`the code at ${page}:${line} runs`, async () => {
    await expect(import(path)).resolves.toBeDefined();
  });
}

describe("Write a plugin", () => {
  const block = (name: string) =>
    blocks.find(({ page, path }) => page === "docs/plugins.md" && basename(path) === name)!;
  const run = (name: string) => import(block(name).path);

  test("a new index policy takes under 20 lines, and beats random choice", async () => {
    expect(block("fading.ts").code.trimEnd().split("\n").length).toBeLessThan(20);
    const [{ leader, policies }] = (await run("from-json.ts")).results;
    expect(leader).toBe("fading");
    expect(policies.find(({ name }) => name === "random").versusLeader.separated).toBe(true);
  });

  test.each([
    ["KG", "opportunity-cost"],
    ["Thompson", "pseudo-regret"],
  ])("with a minimal belief, %s beats random choice on %s", async (policy, metric) => {
    const { twoCoins } = await run("two-coins.ts");
    expect(twoCoins.offers.map(({ name }) => name)).toEqual(["truth-draws", "outcome-draws"]);
    const [{ policies }] = (await run("find-the-coin.ts")).results;
    const [ours, chance] = [policy, "random"].map((wanted) => {
      const { belief, failedRuns, figures } = policies.find(({ name }) => name === wanted);
      expect([belief.use, failedRuns]).toEqual(["two-coins", 0]);
      return figures[metric];
    });
    const standardError = Math.hypot(ours.standardError, chance.standardError);
    expect(chance.mean - ours.mean).toBeGreaterThan(3 * standardError);
  });

  test("a new capability is asked for by name, and is mirrored", async () => {
    const { records, bestRecord } = await run("records.ts");
    const study = { alternatives: 2, belief: normal(), policy: bestRecord() };
    expect(() => createLearner(study)).toThrow('needs the capability "hopeful/records"');
    expect(records.mirror({ records: () => [1, 3] }).records(0)).toEqual([-3, -1]);
  });

  test("a service can be replaced", async () => {
    expect((await run("audited.ts")).lines).toEqual(["earned 2"]);
  });

  test("the guide's plugin passes the conformance checks", async () => {
    const { findings } = await run("check.ts");
    expect(findings.filter(({ status }) => status === "failed")).toEqual([]);
    const learners = findings.filter(
      ({ name, status }) => name === "same-seed" && status === "passed",
    );
    expect(learners.map(({ part }) => part)).toEqual(
      expect.arrayContaining(["fading", "two-coins"]),
    );
  });
});
