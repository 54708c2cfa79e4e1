import { expect, test } from "vitest";
import { answer, optilearn } from "../../command-line.fixture.js";

const table = (size: number, y: (x: number) => number) =>
  `dose,y\n${Array.from({ length: size }, (_, x) => `${2 * x},${y(x)}`).join("\n")}`;

test("random search leaves the gap that order statistics give", async () => {
  const line = "backtest - --outcome y --budget 4 --runs 200 --belief normal --policy random";
  const { gap, randomGap } = await answer(
    line,
    table(29, (x) => x),
  );
  // The largest of k draws from 1..n without replacement averages k (n + 1) / (k + 1).
  for (const { mean, standardError } of [gap, randomGap]) {
    expect(Math.abs(mean - (29 - 24))).toBeLessThan(4 * standardError);
  }
});

test.each([
  [1, ""],
  [-1, " --minimize"],
])("the search beats random on a hill (sign %d)", async (sign, flag) => {
  const hill = table(60, (x) => -sign * Math.abs(x - 37) ** 1.5);
  const { gap, randomGap, best } = await answer(
    `backtest - --outcome y --budget 10 --runs 5${flag}`,
    hill,
  );
  expect(best.row).toBe(38);
  expect(gap.mean).toBeGreaterThanOrEqual(0);
  expect(randomGap.mean - gap.mean).toBeGreaterThan(
    3 * Math.hypot(gap.standardError, randomGap.standardError),
  );
});

test("replicates are averaged, and no candidate is measured twice", async () => {
  const line = "backtest - --outcome y --budget 9 --runs 8 --policy greedy --json";
  const { stdout, stderr } = await optilearn(line, "x,y\na,0\na,10\nb,6\nc,1");
  const { best, gap, curve } = JSON.parse(stdout);
  expect(best).toMatchObject({ row: 3, observed: 6 });
  expect(curve).toHaveLength(3);
  expect(gap).toEqual({ mean: 0, standardError: 0 });
  expect(stderr).toMatch(/only 3 candidates.*100%/s);
});

test("an unmeasured candidate is refused with its row", async () => {
  const { status, stderr } = await optilearn("backtest - --outcome y --budget 1", "x,y\na,1\nb,");
  expect(status).toBe(2);
  expect(stderr).toMatch(/row 2 .*every candidate measured/);
});
