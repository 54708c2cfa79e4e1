import { compare } from "optilearn";
import { expect, test } from "vitest";
import * as fixture from "../problems.fixture.js";

const { build, expectMean, expectMoments, outcomesOf, roundsOf, worldOf, worldsOf } = fixture;
const fixed = { use: "arms", values: [1, 2, 3, 4], noiseSd: 0 };
const coins = { use: "arms", family: "bernoulli", alpha: [1, 2, 3, 4] };

test("drift follows the model of transient-normal, which becomes the belief", () => {
  const spec = { use: "drifting", problem: fixed, driftSd: 0.5, decay: 0.5 };
  const third = worldsOf(spec, 3000).map((world) => roundsOf(world, 3)[2].values[3]);
  expectMoments(third, 1, 0.25 * (1 + 0.25));
  expect(build(spec).belief).toMatchObject({ use: "transient-normal", driftSd: 0.5, decay: 0.5 });
});

test("drifting chances bounce off 0 and 1, so that uniform ones stay uniform", () => {
  const spec = { use: "drifting", problem: { use: "arms", family: "bernoulli" }, driftSd: 0.7 };
  const chances = worldsOf(spec, 300).flatMap((world) => roundsOf(world, 6)[5].values);
  expect(chances.every((p) => p >= 0 && p <= 1)).toBe(true);
  expectMoments(chances, 1 / 2, 1 / 12);
});

test.each([
  coins,
  { use: "arms", family: "poisson" },
  { use: "arms", family: "categorical" },
  { use: "contextual", link: "logistic" },
  { use: "newsvendor" },
  { use: "switching", every: 3, problem: coins },
])("outcomes follow a drifting value: %j", (problem) => {
  const world = worldOf({ use: "drifting", problem, driftSd: 0.5 });
  const { values } = roundsOf(world, 20).at(-1);
  expectMean(outcomesOf(world, 1), values[1]);
});

test("a switch moves every truth, on time, and outcomes follow", () => {
  const world = worldOf({ use: "switching", problem: fixed, every: 3 });
  const seen = roundsOf(world, 6).map(({ values }) => values);
  expect(seen.slice(0, 3)).toEqual(Array(3).fill(fixed.values));
  expect(seen.slice(3)).toEqual(Array(3).fill(seen[3]));
  expect(seen[3].toSorted()).toEqual(fixed.values);
  expect(seen[3].some((value, i) => value === fixed.values[i])).toBe(false);
  expect(outcomesOf(world, 0, 1)).toEqual([seen[3][0]]);
});

test("redrawn truths come at the stated chance, and are new", () => {
  const world = worldOf({ use: "switching", chance: 0.2, change: "redraw" });
  const firsts = roundsOf(world, 3000).map(({ values }) => values[0]);
  const changes = firsts.slice(1).map((value, k) => Number(value !== firsts[k]));
  expectMean(changes, 0.2);
  expectMoments([...new Set(firsts)], 0, 1);
});

test("delays are fixed, random or to the end of a batch, and add up", () => {
  const delays = (options, count = 5) =>
    roundsOf(worldOf({ use: "delayed", ...options }), count).map(({ delay }) => delay);
  expect(delays({})).toEqual([5, 5, 5, 5, 5]);
  expect(delays({ batch: 3 })).toEqual([2, 1, 0, 2, 1]);
  expect(delays({ batch: 3, delay: 1 })).toEqual([2, 1, 3, 2, 1]);
  expect(delays({ delay: 1, problem: { use: "delayed", delay: 2 } }, 1)).toEqual([3]);
  expectMoments(delays({ meanDelay: 3 }, 4000), 3, 12);
});

test("availability has its chance, and never leaves nothing", () => {
  const rounds = roundsOf(
    worldOf({ use: "intermittent", problem: fixed, availability: 0.3 }),
    4000,
  );
  expect(rounds.every(({ among }) => among.length > 0)).toBe(true);
  const offered = rounds.map(({ among }) => Number(among.includes("2")));
  expectMean(offered, 0.3 + 0.7 ** 4 / 4);
});

test("alternatives arrive in order, and the belief starts with the first ones", () => {
  const spec = { use: "arriving", problem: fixed, initial: 1, every: 2 };
  const rounds = roundsOf(worldOf(spec), 9);
  expect(rounds.map(({ arrivals }) => arrivals[0]?.id ?? "-").join("")).toBe("--1-2-3--");
  expect(rounds[3].values).toEqual([1, 2]);
  expect(build({ use: "arriving", problem: coins }).belief.alpha).toEqual([1, 2]);
});

const wrappers = [
  { use: "drifting" },
  { use: "switching" },
  { use: "switching", change: "redraw" },
  { use: "delayed", meanDelay: 2 },
  { use: "intermittent" },
  { use: "arriving" },
];

test.each([coins, { use: "arms", sd: [1, 2, 3] }, { use: "contextual", count: 4 }])(
  "every wrapper nests in every other, over %j",
  (problem) => {
    const problems = wrappers.flatMap((outer) =>
      wrappers.map((inner) => ({ ...outer, problem: { ...inner, problem } })),
    );
    const policies = [{ use: "thompson" }];
    const { results } = compare({
      problems,
      policies,
      budget: 16,
      runs: 2,
      objective: "cumulative",
    });
    for (const [result] of results.map((result) => result.policies)) {
      expect(result.firstFailure).toBeNull();
      expect(result.figures["dynamic-regret"].mean).toBeGreaterThanOrEqual(0);
    }
  },
);

const space = { use: "function", alternatives: { use: "box" }, value: () => 0, optimum: 0 };

test.each([
  [{ use: "drifting", problem: space }, /problem.problem is over a space/],
  [{ use: "switching", every: 2, chance: 0.1 }, /chance is given with every/],
  [{ use: "arriving", initial: 11 }, /at most the 10 alternatives/],
  [{ use: "delayed", problem: { use: "arms", count: 0 } }, /problem.problem.count is 0/],
])("bad options are refused: %j", (spec, message) => {
  expect(() => build(spec)).toThrow(message);
});
