import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { definePlugin, defineScorer } from "@optilearn/core";
import { betaBernoulli, normal } from "optilearn";
import { expect, test } from "vitest";
import { suggest } from "../index.js";

const coatings = fileURLToPath(
  new URL("../../../../examples/tables/synthetic-coatings.csv", import.meta.url),
);
const rows = [{ x: 1, y: 2 }, { x: 2, y: 5 }, { x: 3, y: null }, { x: 4 }];

test("a file and its rows in memory give the same plan, which is plain data", async () => {
  const [names, ...lines] = readFileSync(coatings, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const value = (cell: string) =>
    cell === "" ? null : Number.isNaN(Number(cell)) ? cell : Number(cell);
  const records = lines.map((cells) =>
    Object.fromEntries(cells.map((cell, k) => [names[k], value(cell)])),
  );
  const options = { outcome: "hardness", batch: 3, details: true };
  const plan = await suggest(coatings, options);
  expect(plan).toMatchObject({
    best: { observed: 73.4 },
    suggestions: { length: 3 },
    warnings: [],
  });
  expect(await suggest(records, options)).toEqual(plan);
  expect(JSON.parse(JSON.stringify(plan))).toStrictEqual(plan);
});

test("a number in memory is never taken for thousands, and a date is a category", async () => {
  const day = new Date("2024-02-29T00:00:00Z");
  const { best } = await suggest([{ day, on: true, y: 1.234 }], { outcome: "y" });
  expect(best).toMatchObject({ observed: 1.234, features: { day: day.toJSON(), on: "true" } });
});

test("details hold every candidate, and change nothing else", async () => {
  const { details, ...plan } = await suggest(rows, { outcome: "y", details: true });
  expect(await suggest(rows, { outcome: "y" })).toStrictEqual(plan);
  expect(details.predictions.map(({ observed }) => observed)).toEqual([2, 5, undefined, undefined]);
  const [{ row, mean }] = plan.suggestions;
  expect(details.predictions.filter(({ suggested }) => suggested)).toMatchObject([{ row, mean }]);
});

test("the goal, and parts made in code or registered by a plugin, reach the learner", async () => {
  const last = defineScorer({
    id: "last",
    summary: "Prefers later rows.",
    policyClass: "CFA",
    needs: [],
    options: {},
    create: () => ({ score: (_, into) => into.forEach((_, i) => (into[i] = i)) }),
  });
  const plugins = [definePlugin({ name: "mine", apiVersion: 1, parts: [last] })];
  const table = rows.map((row) => ({ ...row, z: row.x % 2 }));
  for (const choice of [{ policy: last() }, { policy: { use: "last" }, plugins }]) {
    const options = { outcome: "y", goal: "minimize", belief: normal(), details: true } as const;
    expect(await suggest(table, { ...options, ...choice })).toMatchObject({
      suggestions: [{ row: 4 }],
      best: { row: 1 },
      method: { belief: "normal", policy: "last" },
    });
  }
});

test("counts give shares", async () => {
  const pages = [
    { page: "a", won: 1, seen: 100 },
    { page: "b", won: 60, seen: 100 },
  ];
  const { suggestions } = await suggest(pages, { successes: "won", trials: "seen", id: "page" });
  expect(suggestions).toMatchObject([
    { id: "b", share: 1 },
    { id: "a", share: 0 },
  ]);
});

test("warnings come back as data, and speak of options", async () => {
  const table = [{ kind: "water", y: 1 }, { kind: "Water", y: 2 }, { kind: "oil" }];
  expect((await suggest(table, { outcome: "y", batch: 2 })).warnings).toEqual([
    { code: "similar-labels", message: expect.stringContaining('"categorical": ["kind"]') },
    { code: "few-candidates", message: expect.stringMatching(/^"batch" is 2.*"allowRepeats"/) },
  ]);
});

test.each([
  [rows, undefined, "options is "],
  [rows, {}, 'give either "outcome", or both'],
  [rows, { outcome: "y", trials: "x" }, 'give either "outcome", or both'],
  [rows, { outcome: "y", bach: 2 }, 'Did you mean "batch"?'],
  [rows, { outcome: "y", batch: 0 }, "options.batch is 0"],
  [rows, { outcome: "z" }, '"outcome": there is no column "z"'],
  [rows, { successes: "y", trials: "y" }, '"successes" and "trials" name the same column'],
  [rows, { outcome: "y", sheet: "A" }, "options.sheet describes a file"],
  [rows, { outcome: "y", plugins: [1] }, /plugin/i],
  [
    rows,
    { outcome: "y", belief: betaBernoulli() },
    'row 1, column "y": the belief "beta-bernoulli" expects 0 or 1',
  ],
  [coatings, { outcome: "y", delimiter: "tab" }, "expected one character"],
  ["-", { outcome: "y" }, "Cannot read -: there is no such file"],
  [null, { outcome: "y" }, "a file's path or a list of rows"],
  [[], { outcome: "y" }, "has no rows"],
  [[[1, 2]], { outcome: "y" }, "row 1: expected an object"],
  [[{ x: {}, y: 1 }], { outcome: "y" }, 'row 1, column "x": expected a number, a string'],
  [[{ x: 1, y: NaN }], { outcome: "y" }, 'row 1, column "y": expected a finite number'],
])("bad call %# is refused with its cause, and names no flag", async (table, options, cause) => {
  const refusal = suggest(table, options);
  await expect(refusal).rejects.toThrow(cause);
  await expect(refusal).rejects.toMatchObject({
    name: "OptilearnError",
    message: expect.not.stringMatching(/--\w/),
  });
});

test("rows that failed or are under way are not suggested, and the search keeps away from them", async () => {
  const results = {
    0: 1,
    4: 2,
    8: 3,
    12: 4,
    24: "failed",
    28: "FAILED",
    32: "failed",
    36: "failed",
  };
  const table = (more = {}) =>
    Array.from({ length: 41 }, (_, x) => ({ x, y: { ...results, ...more }[x] ?? null }));
  const plan = await suggest(table(), { outcome: "y" });
  expect(plan).toMatchObject({ measured: 4, failed: 4, pending: 0 });
  const { x } = plan.suggestions[0].features;
  expect(x).toBeGreaterThan(12);
  expect(x).toBeLessThan(24);
  for (const status of ["pending", "Running"]) {
    const next = await suggest(table({ [x]: status }), { outcome: "y", batch: 40 });
    expect(next).toMatchObject({ pending: 1, suggestions: { length: 32 } });
    expect(next.suggestions.map(({ features }) => features.x)).not.toContain(x);
  }
});

test("the place of a candidate's failed rows does not rule it out", async () => {
  const table = [
    ...Array.from({ length: 30 }, (_, k) => ({ x: 1, y: 10 + (k % 3) })),
    ...Array.from({ length: 6 }, () => ({ x: 1, y: "failed" })),
    { x: 2, y: 1 },
    { x: 3, y: null },
  ];
  expect((await suggest(table, { outcome: "y" })).predictedBest).toMatchObject({ row: 1 });
});
