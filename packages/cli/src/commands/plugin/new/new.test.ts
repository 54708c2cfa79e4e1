import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { answer, optilearn, sample, scratch } from "../../../command-line.fixture.js";
import { namesFor } from "./names.js";

const bin = fileURLToPath(new URL("../../../../dist/bin.js", import.meta.url));

async function scaffold(name: string): Promise<string> {
  const folder = scratch(name);
  expect(await optilearn("plugin new", "", folder)).toMatchObject({ status: 0, stderr: "" });
  return folder;
}

const experiment = (more = {}): string =>
  JSON.stringify({
    problems: [{ use: "arms" }],
    policies: [{ use: "mine" }],
    budget: 5,
    runs: 8,
    ...more,
  });

test.each([
  ["optilearn-plugin-lucky-dip", "optilearn-plugin-lucky-dip", "lucky-dip", "luckyDip"],
  ["Crème Brûlée!", "creme-brulee", "creme-brulee", "cremeBrulee"],
  ["thompson", "thompson", "my-thompson", "myThompson"],
  ["2nd", "2nd", "my-2nd", "my2nd"],
  ["default", "default", "my-default", "myDefault"],
  ["http", "optilearn-plugin-http", "http", "http"],
  ["optilearn", "optilearn-plugin-policy", "policy", "policy"],
  ["插件", "optilearn-plugin-policy", "policy", "policy"],
])("the folder %s gives usable names", (folder, packageName, id, exportName) => {
  expect(namesFor(folder, ["thompson"])).toEqual({ packageName, id, exportName });
});

test("a new plugin passes its checks, even if named after a built-in part", async () => {
  const { passed, checks } = await answer("plugin check", "", await scaffold("thompson"));
  expect(passed).toBe(true);
  expect(new Set(checks.map(({ part }) => part))).toEqual(new Set(["package.json", "my-thompson"]));
});

test("an empty folder is filled, and anything else is refused untouched", async () => {
  const file = scratch("notes.txt", "mine");
  for (const path of [dirname(file), file, join(file, "below")]) {
    const { status, stderr } = await optilearn("plugin new", "", path);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Name a new or empty folder")]);
  }
  expect([readdirSync(dirname(file)), readFileSync(file, "utf8")]).toEqual([["notes.txt"], "mine"]);

  const empty = scratch("empty");
  mkdirSync(empty);
  await optilearn("plugin new", "", empty);
  expect(readdirSync(empty)).toContain("index.js");
});

test("--plugin reaches every command", async () => {
  const folder = await scaffold("mine");
  const table = "x,y\n1,1\n2,3\n3,2\n4,0\n";
  const tune = { parameters: { "policy.theta": { min: 0, max: 2 } } };
  const lines: [string, string, ...string[]][] = [
    ["list mine", ""],
    ["suggest - --outcome y --policy mine", `${table}5,\n`],
    ["suggest --successes clicks --trials views --policy mine", "", sample("headlines")],
    ["backtest - --outcome y --budget 2 --runs 1 --policy mine", table],
    ["compare - --workers 1", experiment()],
    ["tune -", experiment({ tune })],
    ["replay - --policy mine", "alternative,outcome,propensity\na,1,0.5\nb,0,0.5\n"],
  ];
  for (const [line, input, ...more] of lines) {
    const { status, stderr } = await optilearn(line, input, ...more, "--plugin", folder);
    expect(status, `${line}: ${stderr}`).toBe(0);
  }
});

test("with nothing installed, a plugin borrows the command's packages, in threads too", async () => {
  const folder = await scaffold("mine");
  writeFileSync(join(folder, "index.js"), 'import "@optilearn/evaluation";\n', { flag: "a" });
  const args = [bin, "compare", "-", "--workers", "2", "--json", "--plugin", folder];
  const env = { ...process.env, NODE_PATH: "" };
  const output = execFileSync(process.execPath, args, { input: experiment(), env, stdio: "pipe" });
  expect(JSON.parse(String(output)).results[0].policies).toMatchObject([{ failedRuns: 0 }]);
});
