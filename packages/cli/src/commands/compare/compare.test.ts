import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { compare } from "optilearn";
import { describe, expect, test } from "vitest";
import { answer, optilearn, scratch } from "../../command-line.fixture.js";

const experiment = {
  problems: [{ use: "arms", count: 4 }],
  policies: [{ use: "greedy" }, { use: "knowledge-gradient" }],
  budget: 8,
  runs: 150,
};
const json = (changes = {}) => JSON.stringify({ ...experiment, ...changes });

test("--json prints the library's results, with --seed and --runs in place of the file's", async () => {
  const { results } = await answer("compare - --seed 9 --runs 7", json({ seed: 2 }));
  expect(results).toEqual(compare({ ...experiment, seed: 9, runs: 7 }).results);
  const kept = await answer("compare - --runs 7", json({ seed: 9 }));
  expect(kept.results).toEqual(results);
});

test("the text ranks the policies, and says which are not separated", async () => {
  const twin = { name: "twin\n\u001b[2J", policy: { use: "knowledge-gradient" } };
  const metrics = [{ use: "opportunity-cost" }, { use: "time-per-decision" }];
  const input = json({ policies: [...experiment.policies, twin], metrics, runs: 400 });
  const { status, stdout, stderr } = await optilearn("compare - --workers 1", input);
  expect(status).toBe(0);
  expect(stdout).toMatch(/cannot separate it from twin.*time-per-decision/s);
  expect(stdout).toMatch(/^knowledge-gradient +0\.\d+ ± 0\.\d+ +leader/m);
  expect(stdout).toMatch(/^twin \\u001b\[2J .* 0 to 0, not separated/m);
  expect(stdout).toMatch(/^greedy .* 0\.\d+ to 0\.\d+ +\d/m);
  expect(stderr).toContain("compare: 100%");
});

test("one run has no standard errors, and separates nothing", async () => {
  const { stdout } = await optilearn("compare - --runs 1", json());
  expect(stdout).toContain("not separated");
  expect(stdout).not.toMatch(/NaN|null|\d ±/);
});

test.each([
  [json({ budget: 0 }), "budget is 0"],
  [json({ policies: [{ use: "tompson" }] }), "thompson"],
  ["[]", "expected an object"],
  ["{", "not valid JSON"],
])("a fault in %s names the file", async (content, message) => {
  const path = scratch("faulty.json", content);
  const { status, stdout, stderr } = await optilearn("compare", "", path);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^error: .*faulty\.json/);
  expect(stderr).toContain(message);
});

describe("the built command, with a plugin", () => {
  const bin = fileURLToPath(new URL("../../../dist/bin.js", import.meta.url));
  const core = new URL("../../../../core/dist/index.js", import.meta.url);
  const plugin = `import { definePolicy } from "${core}";
    const policy = (id, choose) =>
      definePolicy({ id, summary: "Any.", options: {}, create: () => ({ choose }) });
    const parts = [
      policy("borrowed", ({ eligible }) => ({ tied: eligible })),
      policy("fragile", ({ step }) => (step === 2 ? JSON.parse("{") : { index: 0 })),
      policy("fatal", () => process.exit(7)),
    ];
    export default { name: "mine", apiVersion: 1, parts };`;
  function command(ids: string[], ...flags: string[]) {
    const input = json({ policies: ids.map((use) => ({ use })) });
    const args = [bin, "compare", "-", "--plugin", scratch("p.mjs", plugin), ...flags];
    return spawnSync(process.execPath, args, { input, encoding: "utf8" });
  }

  test("gives the same results for any number of workers, and survives a policy that throws", () => {
    const [one, ...more] = ["1", "2", "3"].map((workers) => {
      const ids = ["fragile", "borrowed", "thompson"];
      const { status, stdout, stderr } = command(ids, "--json", "--workers", workers);
      expect(stderr).toMatch(/warning: .*fragile threw in 150 of 150 runs.*seed 1, run 1, step 3/);
      expect(status).toBe(0);
      return JSON.stringify(JSON.parse(stdout).results);
    });
    expect(more).toEqual([one, one]);
    expect(JSON.parse(one)[0].policies.map((p) => p.failedRuns)).toEqual([0, 0, 150]);
  });

  test("fails if no policy survives", () => {
    const { status, stdout, stderr } = command(["fragile"]);
    expect(status).toBe(2);
    expect(stdout).toContain("seed 1, run 1, step 3");
    expect(stderr).toContain("error: Every policy threw");
  });

  test("says so when a worker dies", () => {
    const { status, stdout, stderr } = command(["fatal"], "--workers", "2");
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(/^error: A worker thread died in runs \d+ to \d+ .*code: 7[^\n]*\n$/);
  });
});
