import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { answer, optilearn, sample, scratch } from "../../command-line.fixture.js";

const suggest = "suggest - --outcome y";
const rowsOf = (plan: { suggestions: { row: number }[] }) => plan.suggestions.map(({ row }) => row);

/** A hill with its top at x = 12, measured at every fourth x. */
const hill = (sign: number) =>
  `x,y\n${Array.from({ length: 21 }, (_, i) => `${i + 2},${i % 4 ? "" : -sign * (i - 10) ** 2}`).join("\n")}`;

describe("experiments", () => {
  test("the sample gives distinct rows that have not been run, the same each time", async () => {
    const text = readFileSync(sample("coatings"), "utf8");
    const ask = () => answer("suggest - --outcome hardness --batch 4", text);
    const plan = await ask();
    expect(new Set(rowsOf(plan)).size).toBe(4);
    for (const { row, features } of plan.suggestions) {
      expect(text.split("\n")[row]).toBe(`${Object.values(features).join(",")},`);
    }
    expect(plan.best.observed).toBe(73.4);
    expect(await ask()).toEqual(plan);
  });

  test.each([
    [1, ""],
    [-1, " --minimize"],
  ])("it looks near the optimum (sign %d)", async (sign, flag) => {
    const { suggestions, best } = await answer(suggest + flag, hill(sign));
    expect(Math.abs(suggestions[0].features.x - 12)).toBeLessThanOrEqual(1);
    expect(best.observed).toBe(-4 * sign);
  });

  test("replicates are one candidate, whose empty row is the one to fill", async () => {
    const table = "x,y\na,\na,1\na,3\nb,\nb,";
    const { stdout, stderr } = await optilearn(`${suggest} --batch 3 --json`, table);
    expect(JSON.parse(stdout)).toMatchObject({
      suggestions: [{ row: 4 }],
      best: { row: 2, observed: 2, count: 2 },
    });
    expect(stderr).toContain("only 1 candidate not yet run");
  });

  test("it starts from no results", async () => {
    const plan = await answer(`${suggest} --batch 2`, "x,y\n1,\n5,\n9,");
    expect(new Set(rowsOf(plan)).size).toBe(2);
    expect(plan.best).toBeNull();
  });

  test("a fully measured table points to --allow-repeats, which fills the batch", async () => {
    const table = "x,y\n1,2\n5,3";
    expect(await optilearn(suggest, table)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Best so far: row 2"),
      stderr: expect.stringContaining("--allow-repeats"),
    });
    expect(rowsOf(await answer(`${suggest} --allow-repeats --batch 3`, table))).toHaveLength(3);
  });

  test("rows with only an id get a normal prior from the data", async () => {
    const { best, suggestions } = await answer(
      `${suggest} --id n`,
      "n,y\na,9\na,11\nb,19\nb,21\nc,",
    );
    // Prior mean 15 and variance 50; noise variance 2, so two results have precision 1.
    expect(best.mean).toBeCloseTo((15 / 50 + 20) / (1 / 50 + 1), 10);
    expect(suggestions).toMatchObject([{ id: "c", mean: 15, sd: expect.closeTo(Math.sqrt(50)) }]);
  });

  test("long values are printed in full, and escapes are disarmed", async () => {
    const long = "C".repeat(60);
    const table = `x,y\n${long}N,\n${long}O,\n\x1b[2J\x9b,`;
    const { stdout } = await optilearn(`${suggest} --batch 3`, table);
    for (const text of [`${long}N`, `${long}O`, "\\u001b[2J\\u009b"])
      expect(stdout).toContain(text);
    expect(JSON.stringify(await answer(`${suggest} --batch 3`, table))).toContain("[2J\x9b");
  });

  test("--out writes CSV, and never over the table", async () => {
    const [table, out] = [scratch("in.csv", "x,y\na,1\n=b,"), scratch("out.csv")];
    await optilearn("suggest --outcome y", "", table, "--out", out);
    expect(readFileSync(out, "utf8")).toMatch(/^row,x,predicted y,sd\n2,'=b,/);
    expect((await optilearn("suggest --outcome y", "", table, "--out", table)).status).toBe(2);
    expect(readFileSync(table, "utf8")).toBe("x,y\na,1\n=b,");
  });
});

describe("counts", () => {
  const counts = "suggest - --successes s --trials t --id n";
  const table = "n,day,s,t\na,1,0,1\nb,1,1,1\nb,2,,";

  test("chances match the exact integral, and are the shares", async () => {
    const { suggestions, best, draws } = await answer(counts, table);
    // P(Beta(2, 1) > Beta(1, 2)) = ∫ 2x (2x − x²) dx = 5/6.
    expect(Math.abs(best.probabilityBest - 5 / 6)).toBeLessThan(4 * Math.sqrt(5 / 36 / draws));
    expect(suggestions).toMatchObject([{ id: "b", share: best.probabilityBest }, { id: "a" }]);
    expect(suggestions[0].share + suggestions[1].share).toBeCloseTo(1, 10);
    expect((await answer(`${counts} --minimize`, table)).best.id).toBe("a");
  });

  test("another policy sets the shares", async () => {
    const { suggestions } = await answer(`${counts} --policy greedy`, table);
    expect(suggestions).toMatchObject([{ id: "b", share: 1 }, { share: 0 }]);
  });

  test.each(["a,3,2", "a,-1,2", "a,0.5,2", "a,1,", "a,,2"])("%s is refused", async (row) => {
    expect(await optilearn(counts, `n,s,t\n${row}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("row 1"),
    });
  });
});
