import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answer, optilearn, sample, scratch } from "../../command-line.fixture.js";

const experiment = (more = {}) =>
  JSON.stringify({
    problems: [{ use: "arms", count: 10 }],
    policies: [{ use: "interval-estimation", theta: 0 }],
    budget: 20,
    runs: 200,
    tune: { parameters: { "policy.theta": [0.01, 2] }, runs: 30 },
    ...more,
  });

test("prints the winner, and writes a policy that other commands take", async () => {
  const out = scratch("policy.json");
  const { status, stdout, stderr } = await optilearn("tune - --out", experiment(), out);
  expect(status).toBe(0);
  expect(stdout).toContain("Tuning improved opportunity-cost");
  expect(stderr).toContain("tune: 100%");
  expect(JSON.parse(readFileSync(out, "utf8"))).toEqual({ use: "interval-estimation", theta: 2 });
  const line = "suggest --outcome hardness";
  expect((await answer(line, "", "--policy", out, sample("coatings"))).suggestions).toHaveLength(1);
});

test("--seed takes the place of the file's", async () => {
  const flagged = await answer("tune - --seed 7", experiment({ runs: 20 }));
  expect(flagged).toEqual(await answer("tune -", experiment({ runs: 20, seed: 7 })));
  expect(flagged).not.toEqual(await answer("tune -", experiment({ runs: 20 })));
});

test("a plugin's policy that always throws is reported", async () => {
  const source = `import { definePlugin, definePolicy, field } from "@optilearn/core";
    const create = () => ({ choose() { throw new Error("no idea"); } });
    const part = definePolicy({ id: "lost", summary: "Throws.", options: { theta: field.number() }, create });
    export default definePlugin({ name: "lost", apiVersion: 1, parts: [part] });`;
  const core = new URL("../../../../core/src/index.ts", import.meta.url).href;
  const plugin = scratch("lost.mjs", source.replace("@optilearn/core", core));
  const input = experiment({ policies: [{ use: "lost", theta: 1 }] });
  const { status, stderr } = await optilearn("tune - --plugin", input, plugin);
  expect(status).toBe(2);
  expect(stderr).toMatch(/2 of 2 candidates failed.*no idea/);
});

test("refuses before any run an output that cannot be right", async () => {
  const several = experiment({ problems: [{ use: "arms" }, { use: "ackley" }] });
  const refused = await optilearn("tune - --out", several, scratch("policy.json"));
  expect(refused.stderr).toMatch(/^error: An output file holds one winner/);
  const file = scratch("tune.json", experiment());
  expect((await optilearn("tune", "", file, "--out", file)).status).toBe(2);
  expect(readFileSync(file, "utf8")).toBe(experiment());
});

const folder = new URL("../../../../../examples/experiments/", import.meta.url);

test.each(readdirSync(folder).filter((file) => file.startsWith("tune-")))(
  "%s runs",
  async (file) => {
    const example = JSON.parse(readFileSync(new URL(file, folder), "utf8"));
    const brief = {
      ...example,
      budget: 3,
      runs: 2,
      tune: { ...example.tune, candidates: 2, runs: 1 },
    };
    const { results } = await answer("tune -", JSON.stringify(brief));
    expect(results.map(({ search }) => search.failed)).toEqual(example.problems.map(() => 0));
  },
);
