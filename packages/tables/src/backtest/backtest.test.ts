import { expect, test } from "vitest";
import { backtest } from "../index.js";

const rows = [1, 4, 9, 2].map((y, x) => ({ x, y }));

test("a budget beyond the table measures every candidate once in each run, with a warning", async () => {
  const steps: number[][] = [];
  const onProgress = (...step: number[]) => void steps.push(step);
  const result = await backtest(rows, {
    outcome: "y",
    budget: 9,
    runs: 2,
    details: true,
    onProgress,
  });
  expect(result).toMatchObject({
    gap: { mean: 0 },
    best: { row: 3, observed: 9 },
    details: {
      observed: [1, 4, 9, 2],
      picks: [2, 2, 2, 2],
      features: [{ name: "x", values: [0, 1, 2, 3] }],
    },
    warnings: [{ code: "few-candidates", message: expect.stringContaining('"budget" is 9') }],
  });
  expect(steps).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((done) => [done, 8]));
});

test("one random pick falls short of the lowest by the average", async () => {
  const { randomGap, runs } = await backtest(rows, { outcome: "y", budget: 1, goal: "minimize" });
  expect(Math.abs(randomGap.mean - 3)).toBeLessThan(4 * randomGap.standardError);
  expect(runs).toBe(20);
});

test.each([
  [rows, { outcome: "y" }, "options.budget"],
  [rows, { outcome: "y", budget: 2, runs: 1.5 }, "options.runs is 1.5"],
  [[...rows, { x: 7 }], { outcome: "y", budget: 2 }, 'row 5, column "y": expected a result'],
])("bad call %# is refused with its cause", async (table, options, cause) => {
  await expect(backtest(table, options)).rejects.toThrow(cause);
});

test("a failed row spends a trial and counts as the worst result, and a pending one is refused", async () => {
  const options = { outcome: "y", budget: 5, runs: 2, details: true };
  expect(await backtest([...rows, { x: 4, y: "failed" }], options)).toMatchObject({
    best: { observed: 9 },
    details: { observed: [1, 4, 9, 2, 1], picks: [2, 2, 2, 2, 2] },
  });
  await expect(backtest([...rows, { x: 4, y: "pending" }], options)).rejects.toThrow(/row 5/);
});
