import { expect, test } from "vitest";
import { suggest } from "../index.js";

const counts = { successes: "orders", trials: "visits", id: "page" };
const weeks = (...cells) =>
  cells.map(([orders, visits], k) => ({
    week: 1 + (k >> 1),
    page: k % 2 ? "new" : "old",
    orders,
    visits,
    cost: 7 * k,
  }));
const confounded = weeks([900, 9000], [120, 1000], [30, 1000], [360, 9000]);

test("counts are compared within periods", async () => {
  const { best, warnings, columns } = await suggest(confounded, { ...counts, period: "week" });
  expect([best.id, best.trials, warnings, columns.features]).toEqual(["new", 10_000, [], ["cost"]]);
  const lowest = await suggest(confounded, { ...counts, period: "week", goal: "minimize" });
  expect(lowest.best.id).toBe("old");
});

test.each([{}, { ignore: ["week"] }])(
  "without them, with %j, a warning names the column that changes the answer",
  async (more) => {
    const { warnings } = await suggest(confounded, { ...counts, ...more });
    expect(warnings).toEqual([
      { code: "confounded-periods", message: expect.stringMatching(/"week".*new.* leads.*period/) },
    ]);
  },
);

test("a lead that is only the season's draws the warning too", async () => {
  const { warnings } = await suggest(
    weeks([900, 9000], [99, 1000], [30, 1000], [269, 9000]),
    counts,
  );
  expect(warnings).toMatchObject([{ code: "confounded-periods" }]);
});

test("a base rate that moves under even traffic draws none", async () => {
  const { warnings, best } = await suggest(
    weeks([500, 5000], [600, 5000], [150, 5000], [200, 5000]),
    counts,
  );
  expect([best.id, warnings]).toEqual(["new", []]);
});

test("measurements are compared within periods too", async () => {
  const rows = Array.from({ length: 80 }, (_, k) => {
    const isLate = k >= 40;
    const isNew = k % 8 === 0 ? !isLate : isLate;
    return {
      day: isLate ? "Tue" : "Mon",
      recipe: isNew ? "new" : "old",
      taste: (isLate ? 2 : 8) + +isNew + Math.sin(k) / 3,
    };
  });
  const options = { outcome: "taste", id: "recipe", allowRepeats: true };
  expect(await suggest(rows, { ...options, period: "day" })).toMatchObject({
    best: { id: "new" },
    predictedBest: { id: "new" },
  });
  expect((await suggest(rows, { ...options, ignore: ["day"] })).warnings).toContainEqual(
    expect.objectContaining({ code: "confounded-periods" }),
  );
});

test.each([
  [{ period: "wek" }, confounded, /no column "wek".*Did you mean "week"/],
  [{ period: "page" }, confounded, /cannot name "page"/],
  [
    { period: "week" },
    confounded.with(1, { ...confounded[1], week: "" }),
    /row 2.*the name of a period/,
  ],
  [
    { period: "week", belief: { use: "beta-bernoulli" } },
    confounded,
    /"periods".*"pooled-regression"/,
  ],
])("%j is refused", async (options, rows, message) => {
  await expect(suggest(rows, { ...counts, ...options })).rejects.toThrow(message);
});

test("a belief's warning names the row", async () => {
  const belief = { use: "beta-bernoulli", alpha: 500, beta: 500 };
  const { warnings } = await suggest(confounded.slice(0, 2), { ...counts, belief });
  expect(warnings).toEqual([
    { code: "prior-conflict", message: expect.stringMatching(/^Row 1: The data contradict/) },
  ]);
});
