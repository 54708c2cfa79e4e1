import { dirname } from "node:path";
import { compare } from "optilearn";
import { expect, test } from "vitest";
import { capture, scratch } from "../command-line.fixture.js";
import { Terminal } from "../terminal/terminal.js";
import { inlineTables } from "./inline-tables.js";

const csv = "entry,heat,base,yield\n1,20,K,5\n2,20,K,7\n3,40,Na,9\n4,60,K,\n";
const table = { use: "table", file: "x.csv", outcome: "yield", ignore: ["entry"] };

async function inline(problem, content = csv) {
  const { written, streams } = capture();
  const folder = dirname(scratch("x.csv", content));
  const given = { problems: [problem], policies: [{ use: "greedy" }], budget: 3, runs: 2 };
  return { experiment: await inlineTables(given, folder, new Terminal(streams)), ...written };
}

test("a nested table becomes rows of replicates, without those that have no result", async () => {
  const problem = { ...table, goal: "minimize" };
  const { experiment, stderr } = await inline({ use: "delayed", problem });
  expect(experiment.problems[0].problem).toEqual({
    use: "table",
    goal: "minimize",
    rows: [
      { id: "row 1", features: { heat: 20, base: "K" }, outcomes: [5, 7] },
      { id: "row 3", features: { heat: 40, base: "Na" }, outcomes: [9] },
    ],
  });
  expect(stderr).toMatch(/no result for 1 of the 3 candidates/);
  expect(compare(experiment).results[0].leader).toBe("greedy");
});

test("an id column names the alternatives, and gathers replicates", async () => {
  const problem = { ...table, id: "name", ignore: [] };
  const { experiment } = await inline(problem, "name,yield\na,1\nb,2\na,3\n");
  expect(experiment.problems[0].rows).toEqual([
    { id: "a", outcomes: [1, 3] },
    { id: "b", outcomes: [2] },
  ]);
});

test("a table that already has its rows is left alone", async () => {
  const problem = { use: "table", rows: [{ outcomes: [1] }] };
  expect((await inline(problem)).experiment.problems).toEqual([problem]);
});

test.each([
  [{ outcome: undefined }, csv, /^problems\[0\].outcome/],
  [{ ignor: [] }, csv, /Did you mean "ignore"/],
  [{ outcome: "yeild" }, csv, /no column "yeild"/],
  [{ file: "y.csv" }, csv, /y\.csv/],
  [{}, "entry,heat,yield\n1,20,\n2,30,\n", /"yield" is empty/],
])("a fault is named: %j", async (changes, content, message) => {
  await expect(inline({ ...table, ...changes }, content)).rejects.toThrow(message);
});
