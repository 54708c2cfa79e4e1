import { covarianceMatrix } from "optilearn";
import { expect, test } from "vitest";
import { build, expectMoments, outcomesOf, worldOf } from "../problems.fixture.js";

function bestOf(spec) {
  const { alternatives, goal } = build(spec);
  const { values } = worldOf(spec);
  const value = goal === "minimize" ? Math.min(...values) : Math.max(...values);
  return { id: alternatives[values.indexOf(value)].id, value };
}

test.each([
  ["goldstein", "x=0 y=-1", 3],
  ["ackley", "x=0 y=0", 0],
  ["hyper-ellipsoid", "x=0 y=0", 0],
  ["pinter", "x=0 y=0", 0],
  ["rastrigin", "x=0 y=0", 0],
  ["pricing", "price=50", 5000 / Math.E],
])("%s is best at %s", (use, id, value) => {
  expect(bestOf({ use })).toEqual({ id, value: expect.closeTo(value, 10) });
});

test("a fine grid comes close to Branin's minimum of 0.397887", () => {
  const { value } = bestOf({ use: "branin", points: 300 });
  expect(value).toBeGreaterThan(0.397887);
  expect(value).toBeLessThan(0.4);
});

test.each([
  ["goldstein", "x=1 y=1", 1876],
  ["goldstein", "x=0 y=0", 600],
  ["branin", "x=-5 y=0", 308.129],
  ["ackley", "x=1 y=1", 3.625],
  ["hyper-ellipsoid", "x=1 y=2", 9],
  ["rastrigin", "x=0.5 y=1", 21.25],
])("%s at %s is %d", (use, id, value) => {
  const index = build({ use }).alternatives.findIndex((point) => point.id === id);
  expect(worldOf({ use }).values[index]).toBeCloseTo(value, 3);
});

test.each([
  ["low", 70],
  ["medium", 75],
  ["high", 80],
])("the newsvendor at %s noise stocks the 80th percentile of demand", (noise, order) => {
  const spec = { use: "newsvendor", noise };
  expect(bestOf(spec).id).toBe(`order=${order}`);
  const world = worldOf(spec);
  expectMoments(outcomesOf(world, 45), world.values[45], build(spec).belief.noiseSd[45] ** 2);
});

test("prices 10 apart have the exercise's correlation of 0.7408", () => {
  const { covariance } = build({ use: "pricing" }).belief;
  const [[variance, between]] = covarianceMatrix(covariance, [{ price: 20 }, { price: 30 }]);
  expect(variance).toBe(400 ** 2);
  expect(between / variance).toBeCloseTo(0.7408, 4);
});
