import { expect, test } from "vitest";
import { answer, optilearn, scratch } from "../command-line.fixture.js";

const asSaved = (text: string) =>
  Buffer.from(`\ufeffExport\r\n\r\n${text.replaceAll("\n", "\r\n")}`, "utf16le");

test("counts are gathered and described alike in another dialect", async () => {
  const line = "suggest - --successes won --trials seen --id page";
  const clean = "page,price,won,seen\nred,1.5,3,1200\nblue,2,9,800\nred,1.5,4,50";
  const saved = "page;price;Won;SEEN\nred;1,50 €;3;1.200\nblue;2 €;9;800\nRed;1,50 €;4;50";
  expect(await answer(line, asSaved(saved))).toMatchObject({
    ...(await answer(line, clean)),
    warnings: [{ code: "guessed-header" }, { code: "similar-labels" }],
  });
  expect((await answer(`${line} --categorical PAGE`, saved)).candidates).toBe(3);
});

test("a log is replayed alike in another dialect", async () => {
  const clean =
    "alternative,outcome,propensity,context\nred,1.5,1,desk\nred,0,1,desk\nblue,2,1,pad";
  const saved =
    "Alternative;OUTCOME;Propensity;Context\nred;1,5;1,000;desk\nRED;0;1,000;Desk\nblue;2;1,000;pad";
  const result = await answer("replay - --policy greedy", clean);
  expect(await answer("replay - --policy GREEDY", asSaved(saved))).toEqual(result);
});

test("a log's context of words and numbers is not read as categories in silence", async () => {
  const log = "alternative,outcome,propensity,context\na,1,0.5,1\nb,0,0.5,two\na,1,0.5,ten";
  expect((await optilearn("replay - --policy greedy", log)).stderr).toContain(
    "--categorical context",
  );
});

test.each([
  [{ outcome: "z" }, "x,y\n1,2", '"outcome": there is no column "z"'],
  [{}, "x,y\n1,2\nten,3\n2,4", 'give "categorical": ["x"] or "ignore": ["x"]'],
  [{ delimiter: "Semicolon" }, "x;y\n1;1,234", 'Give "decimal": "point"'],
  [{ delimiter: "" }, "x,y\n1,2", 'delimiter is ""; expected comma'],
])("an experiment's table is mended by keys, not flags: %j", async (keys, csv, message) => {
  const problem = { use: "table", file: scratch("x.csv", csv), outcome: "y", ...keys };
  const { stderr } = await optilearn("compare -", JSON.stringify({ problems: [problem] }));
  expect(stderr).toContain(message);
});

test.each(["compare", "tune", "study create --name a --store a.db", "replay log.csv --policy"])(
  "%s places a fault in JSON that is marked as UTF-16",
  async (command) => {
    const path = scratch("a.json", Buffer.from('\ufeff{\r\n  "a": 1,\r\n}', "utf16le"));
    expect((await optilearn(command, "", path)).stderr).toContain("line 3, column 1: not valid");
  },
);

test.each(["y", "z\x1b[2J"])("no escape is printed with --outcome %j", async (outcome) => {
  const input = "k\x1b[31m,y\n\x1b]0;a\x07,1\n\x9b2J,";
  const { stdout, stderr } = await optilearn("suggest - --outcome", input, outcome);
  expect(stdout + stderr).toContain("\\u001b");
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
});
