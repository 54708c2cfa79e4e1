import { createRandom } from "@optilearn/math";
import { createLearner, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { sigmoid } from "./logit-normal.js";

/** The exact mean and sd of sigmoid(a + b·at), on a grid over two normal coefficients. */
function exact(rows, at, [varianceA, varianceB]) {
  const logDensity = (a, b) =>
    rows.reduce(
      (sum, { x, y }) => sum + y * (a + b * x) - Math.log1p(Math.exp(a + b * x)),
      -(a * a) / varianceA / 2 - (b * b) / varianceB / 2,
    );
  let [centre, reach] = [
    [0, 0],
    [8, 8],
  ];
  let points;
  // Each pass narrows the grid to the posterior that the last one found.
  for (let pass = 0; pass < 4; pass++) {
    const steps = Array.from({ length: 25 }, (_, k) => k / 12 - 1);
    points = steps.flatMap((i) =>
      steps.map((j) => [centre[0] + i * reach[0], centre[1] + j * reach[1]]),
    );
    const logs = points.map(([a, b]) => logDensity(a, b));
    const top = Math.max(...logs);
    points = points.map((point, k) => [...point, Math.exp(logs[k] - top)]);
    const moments = [0, 1].map((axis) => momentsOf(points, (point) => point[axis]));
    centre = moments.map(({ mean }) => mean);
    reach = moments.map(({ sd }, axis) => Math.max(6 * sd, reach[axis] / 6));
  }
  return momentsOf(points, ([a, b]) => sigmoid(a + b * at));
}

function momentsOf(points, value) {
  const sum = (of) => points.reduce((total, point) => total + point[2] * of(point), 0);
  const mean = sum(value) / sum(() => 1);
  return { mean, sd: Math.sqrt(sum((point) => (value(point) - mean) ** 2) / sum(() => 1)) };
}

function rowsOf(count, level, xOf = (random) => 2 * random.uniform() - 1) {
  const random = createRandom(count);
  return Array.from({ length: count }, () => {
    const x = xOf(random);
    return { x, y: +(random.uniform() < sigmoid(level + 1.5 * x)) };
  });
}

const orders = {
  "as drawn": (rows) => rows,
  "zeros first": (rows) => rows.toSorted((a, b) => a.y - b.y),
  "ones first": (rows) => rows.toSorted((a, b) => b.y - a.y),
};

function expectClose(got, want, sds) {
  expect(Math.abs(got.mean - want.mean) / want.sd).toBeLessThan(sds);
  expect(Math.abs(got.sd / want.sd - 1)).toBeLessThan(0.1);
}

/** One alternative, whose slope is the sum of two coefficients: its own, and the main effect. */
function inContexts(rows, history = true) {
  const learner = createLearner({ alternatives: 1, belief: { use: "logistic" }, history });
  for (const { x, y } of rows) learner.observe("0", y, { context: [x] });
  return learner;
}

const cases = Object.keys(orders).flatMap((order) => [0, -4.5].map((level) => [order, level]));

test.each(cases)("with no features, %s, at log-odds of %d, it is the posterior", (order, level) => {
  const rows = rowsOf(1000, level, () => 0);
  const learner = createLearner({ alternatives: 2, belief: { use: "logistic" } });
  for (const { y } of orders[order](rows)) learner.observe("0", y);
  expectClose(learner.estimate("0"), exact(rows, 0, [1, 1]), 0.02);
});

test.each(cases)(
  "with shared features, %s, at log-odds of %d, it is the posterior",
  (order, level) => {
    const rows = rowsOf(1000, level, (random) => random.integer(3) - 1);
    const alternatives = [-1, 0, 1].map((x) => ({ id: `${x}`, features: [1, x] }));
    const learner = createLearner({ alternatives, belief: { use: "logistic" } });
    for (const { x, y } of orders[order](rows)) learner.observe(`${x}`, y);
    for (const x of [-1, 1]) expectClose(learner.estimate(`${x}`), exact(rows, x, [1, 1]), 0.15);
  },
);

test.each(cases)(
  "with contexts that never repeat, %s, at log-odds of %d, it is the posterior",
  (order, level) => {
    const rows = rowsOf(1000, level);
    const learner = inContexts(orders[order](rows));
    expectClose(learner.estimate("0", { context: [0.8] }), exact(rows, 0.8, [1, 2]), 0.15);
  },
);

test("with no history its memory is bounded, and it warns if the order has made that matter", () => {
  const rows = rowsOf(12_000, -1);
  const flawsOf = (learner) =>
    learner.recommend({ draws: 0 }).warnings.filter(({ code }) => code === "poor-approximation");
  const learner = inContexts(rows, false);
  expect(learner.snapshot().belief.state.cells.length).toBeLessThanOrEqual(4096);
  expectClose(learner.estimate("0", { context: [0.8] }), exact(rows, 0.8, [1, 2]), 0.1);
  expect(flawsOf(learner)).toEqual([]);
  const sorted = inContexts(orders["zeros first"](rows), false);
  expect(flawsOf(restoreLearner(sorted.snapshot()))).toHaveLength(1);
});

test("a state of version 1 is learnt again from its history, and otherwise draws a warning", () => {
  const rows = orders["zeros first"](rowsOf(200, 0));
  const right = inContexts(rows);
  const snapshot = right.snapshot();
  const state = { ...snapshot.belief.state.posterior, mean: [2, 0, 0] };
  const old = { ...snapshot, versions: {}, belief: { ...snapshot.belief, state } };
  expect(restoreLearner(old).estimate("0")).toEqual(right.estimate("0"));
  const bare = restoreLearner({
    ...old,
    history: [],
    settings: { ...old.settings, history: false },
  });
  expect(bare.recommend().warnings).toContainEqual(
    expect.objectContaining({ code: "poor-approximation" }),
  );
});
