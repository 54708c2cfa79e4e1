import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { optilearn, sample, scratch } from "../command-line.fixture.js";

async function report(line: string, input?: string): Promise<string> {
  const path = scratch("report.html");
  const { status, stderr } = await optilearn(line, input, "--report", path);
  expect(status, stderr).toBe(0);
  const page = readFileSync(path, "utf8");
  expect(page.replace(/sha256-\S+/, "")).not.toMatch(/NaN|undefined|Infinity/);
  return page;
}

const experiment = {
  problems: [{ use: "arms", count: 3 }],
  policies: [{ use: "greedy" }, { use: "random" }],
  budget: 4,
};

test.each(["compare -", "backtest - --outcome y --budget 1", "suggest - --outcome y"])(
  "%s refuses a bad path before it reads its input",
  async (line) => {
    const refusal = async (path: string) => (await optilearn(line, "", "--report", path)).stderr;
    expect(await refusal(`${scratch("missing")}/r.html`)).toContain("no such file or folder");
    expect(await refusal(`${scratch("file", "")}/r.html`)).toContain("Cannot write");
    expect(await refusal(scratch("r.csv"))).toContain("Name a .html file");
  },
);

test("one run has a report, without intervals", async () => {
  expect(await report("compare - --runs 1", JSON.stringify(experiment))).toContain("not separated");
  const table = "x,y\n1,2\n2,2\n";
  expect(await report("backtest - --outcome y --budget 1 --runs 1", table)).toContain("One run");
});

test("the feature that drives the outcome is named first", async () => {
  const rows = Array.from({ length: 30 }, (_, i) => `${(7 * i) % 5},${i},${i % 3 ? 2 * i : ""}`);
  const page = await report("suggest - --outcome y", `idle,driver,y\n${rows.join("\n")}`);
  expect(page).toMatch(/"feature">driver<.*"share">(9\d|100)\.\d%/);
});

test("a belief that cannot weigh features leaves them out", async () => {
  const page = await report(`suggest ${sample("coatings")} --outcome hardness --belief normal`);
  expect(page).toContain("Every candidate");
  expect(page).not.toContain("Which features matter");
});

test("tables with no results, or nothing left to run, have reports", async () => {
  expect(await report("suggest - --outcome y", "x,y\n1,\n2,\n")).toContain("no results yet");
  expect(await report("suggest - --outcome y", "x,y\n1,3\n2,4\n")).toContain("Nothing is left");
  expect(await report("suggest - --successes s --trials t", "x,s,t\na,0,0\nb,0,0\n")).toContain(
    "no trials yet",
  );
});

test("a long table does not make a long page", async () => {
  const rows = Array.from({ length: 10_000 }, (_, i) => `c${i},${i % 10 ? "" : Math.sin(i)}`);
  const page = await report("suggest - --outcome y --id name", `name,y\n${rows.join("\n")}`);
  expect(page.length).toBeLessThan(120_000);
});
