import { box, createLearner, gaussianProcess, normal, restoreLearner, subsets } from "optilearn";
import { expect, test } from "vitest";
import { expectError, expectRefusal, play, viaJson } from "../learner/learners.fixture.js";

const parameters = {
  rate: { min: 1e-4, max: 1, scale: "log" },
  layers: { min: 1, max: 3, integer: true },
  shape: ["round", "square"],
};
const learnerOf = (alternatives, more = {}) =>
  createLearner({ alternatives, belief: gaussianProcess(), seed: 1, ...more });
const ids = (learner) => learner.explain().map(({ alternative }) => alternative);

function search(learner, steps, value) {
  for (let step = 0; step < steps; step++) {
    const { id, features } = learner.ask();
    learner.tell(id, value(features));
  }
  return learner.recommend({ draws: 0 });
}

test("a box's points are uniform on each parameter's own scale", () => {
  const alternatives = box({ parameters, candidates: 3000, renew: false });
  const learner = learnerOf(alternatives, { belief: normal(), policy: { use: "random" } });
  const points = learner.snapshot().alternatives.described.map(({ features }) => features);
  const expectShare = (isIn, p) =>
    expect(Math.abs(points.filter(isIn).length / 3000 - p)).toBeLessThan(
      4 * Math.sqrt(0.25 / 3000),
    );
  expectShare(({ rate }) => rate < 1e-3, 1 / 4);
  for (const n of [1, 2, 3]) expectShare(({ layers }) => layers === n, 1 / 3);
  expectShare(({ shape }) => shape === "round", 1 / 2);
});

test("untried candidates are renewed, and tried or pending ones stay", () => {
  const learner = learnerOf(box({ parameters, candidates: 20 }));
  const before = ids(learner);
  const pending = learner.ask();
  const tried = play(learner, 8);
  const after = ids(learner);
  expect(after).toEqual(expect.arrayContaining([pending.alternative, ...tried]));
  expect(after).toHaveLength(20 + new Set([pending.alternative, ...tried]).size);
  expect(before.filter((id) => after.includes(id)).length).toBeLessThan(12);
});

test("a search resumes from a snapshot", () => {
  const original = learnerOf(box({ parameters, candidates: 20 }));
  play(original, 6);
  original.askBatch(2);
  const restored = restoreLearner(viaJson(original.snapshot()));
  expect(play(restored, 8)).toEqual(play(original, 8));
});

test("earlier data may lie at any point of the space", () => {
  const point = { rate: 0.01, layers: 2, shape: "round" };
  const observations = [1, 2].map((outcome) => ({ alternative: point, outcome }));
  const learner = learnerOf(box({ parameters }), { observations });
  expect(learner.estimate('rate=0.01 layers=2 shape="round"').count).toBe(2);
  const misnamed = () => learner.observe({ rate: 0.01, depth: 2, shape: "round" }, 1);
  expectRefusal(learner, misnamed, "unknown-alternative", /layers/);
  const spoilt = () => learner.observe({ ...point, layers: 3 }, NaN);
  expectRefusal(learner, spoilt, "invalid-outcome", /NaN/);
});

test("it finds the best 4 of 14 members, among 1,001 subsets, in 30 experiments", () => {
  const learner = learnerOf(subsets({ members: 14, size: 4, candidates: 60 }));
  const total = (point) => Object.entries(point).reduce((sum, [i, isIn]) => sum + i * isIn, 0);
  expect(search(learner, 30, total).alternative).toBe("10+11+12+13");
});

test("a space smaller than the candidates wanted is listed whole", () => {
  const learner = learnerOf(subsets({ members: ["a", "b", "c"], size: 2 }));
  play(learner, 5);
  expect(ids(learner).sort()).toEqual(["a+b", "a+c", "b+c"]);
});

test("renewal needs a belief that predicts at new points", () => {
  const create = () => learnerOf(box({ parameters }), { belief: normal() });
  expectError(create, "missing-capability", /"relocation".*"gaussian-process"/);
});

test.each([
  [box({ parameters: {} }), /alternatives.parameters is empty/],
  [box({ parameters: { x: { min: 1, max: 1 } } }), /parameters.x has min 1 and max 1/],
  [box({ parameters: { x: { min: 0, max: 1, scale: "log" } } }), /above 0 on a log scale/],
  [subsets({ members: 3, size: 4 }), /alternatives.size is 4/],
])("a bad space is refused: %j", (space, message) => {
  expectError(() => learnerOf(space), "invalid-option", message);
});
