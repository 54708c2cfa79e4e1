import { createLearner, createRandom, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { average, cube, descent, lowest, run, seeds } from "./searches.fixture.js";

const distinct = (trials) => new Set(trials.map(({ alternative }) => alternative)).size;
const grid = { use: "box", parameters: { n: { min: 1, max: 4, integer: true }, c: [..."abc"] } };
const line = seeds(12).map((x) => ({ id: `at ${x}`, features: { x } }));

test("while the outcomes are alike it fills the box, better than chance and off the bounds", () => {
  const probes = createRandom(1);
  const places = seeds(500).map(() => [probes.uniform(), probes.uniform()]);
  const reach = (points) =>
    average(
      places.map(([a, b]) => Math.min(...points.map(({ x, y }) => Math.hypot(x - a, y - b)))),
    );
  const filled = seeds(4).map((seed) =>
    run(descent(cube("x", "y"), seed), 25, () => 7).map(({ features }) => features),
  );
  // A perfect grid of 25 leaves 0.077, and random points leave about 0.11.
  expect(average(filled.map(reach))).toBeLessThan(0.095);
  const onBounds = filled.flat().filter(({ x, y }) => Math.min(x, y, 1 - x, 1 - y) < 0.02);
  expect(onBounds.length).toBeLessThan(20);
});

test("a small box is tried once at each point, and then says that it is exhausted", () => {
  const learner = descent(grid, 1);
  const outcomeOf = ({ n, c }) => (n - 2) ** 2 + "abc".indexOf(c);
  const trials = run(learner, 11, outcomeOf);
  expect(learner.shouldStop().stop).toBe(false);
  expect(distinct([...trials, ...run(learner, 1, outcomeOf)])).toBe(12);
  expect(learner.shouldStop()).toMatchObject({
    stop: true,
    reason: expect.stringContaining("Every point"),
  });
  expect(learner.recommend().warnings.map(({ code }) => code)).toContain("exhausted-space");
});

test("a batch does not copy itself or what has been tried", () => {
  const learner = descent(grid, 1);
  const trials = run(learner, 5, ({ n }) => n);
  expect(distinct([...trials, ...learner.askBatch(7)])).toBe(12);
});

test("a list without noise has no repeats", () => {
  expect(distinct(run(descent(line, 1), 12, ({ x }) => (x - 5) ** 2))).toBe(12);
});

test("it refines its choice far beyond the spacing of its candidates", () => {
  const bowl = (point) =>
    Object.values<number>(point).reduce((sum, x, k) => sum + (x - 0.2 - k / 7) ** 2, 0);
  const few = { ...cube("a", "b", "c", "d"), candidates: 40 };
  const losses = seeds(3).map((seed) => lowest(run(descent(few, seed), 35, bowl)));
  expect(average(losses)).toBeLessThan(3e-4);
});

test("data from outside the box are learnt from, and never offered or recommended", () => {
  const learner = descent(cube("x"), 1);
  for (const x of [-0.6, -0.4, -0.2, 1.2, 1.4, 1.6]) learner.observe({ x }, 10 * x);
  const restored = restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())));
  const { x } = restored.recommend().features as { x: number };
  expect(x).toBeGreaterThanOrEqual(0);
  expect(x).toBeLessThan(0.1);
  expect(restored.bestObserved()).toBeUndefined();
  for (const { features } of run(restored, 6, (point) => 10 * point.x))
    expect(Math.abs(features.x! - 0.5)).toBeLessThanOrEqual(0.5);
});

test.each([
  [{ min: -2, max: 2 }, 100, (x) => x - 0.5],
  [{ min: 1e-4, max: 1, scale: "log" }, -1, (x) => Math.log10(x) + 2],
])("in %j, one stray at %d does not spoil the search", (x, stray, offsetOf) => {
  const losses = seeds(3).map((seed) => {
    const learner = descent({ use: "box", parameters: { x, y: { min: -2, max: 2 } } }, seed);
    learner.observe({ x: stray, y: 0 }, 5);
    return lowest(run(learner, 22, (point) => offsetOf(point.x) ** 2 + point.y ** 2));
  });
  expect(Math.max(...losses)).toBeLessThan(1e-3);
});

test("data between listed alternatives are learnt from, and never offered", () => {
  const learner = descent(line, 1);
  for (const x of [1.5, 3.5, 5.5, 7.25, 9.5, 11.5]) learner.observe({ x }, (x - 7) ** 2);
  expect(learner.recommend().alternative).toBe("at 7");
  learner.observe({ x: 2 }, 25);
  expect(learner.estimate("at 2").count).toBe(1);
  for (const { alternative } of learner.askBatch(12)) expect(alternative).toMatch(/^at /);
  const plain = createLearner({ alternatives: line, belief: { use: "normal" } });
  expect(() => plain.observe({ x: 1.5 }, 1)).toThrow(/does not predict from features/);
});

test("the best observed goes by the outcomes and the goal, whatever the prior", () => {
  const belief = { use: "normal", mean: [-100, 0, 0], sd: 0.01 };
  const learner = createLearner({ alternatives: ["a", "b", "c"], belief, goal: "minimize" });
  for (const [arm, outcome] of Object.entries({ a: 5, b: 1, c: 4 })) learner.observe(arm, outcome);
  learner.observe("b", 3);
  expect(learner.recommend().alternative).toBe("a");
  expect(learner.bestObserved()).toEqual({ alternative: "b", average: 2, count: 2 });
});

test("a box offers exactly its listed numbers, its booleans and its steps", () => {
  const parameters = {
    size: [64, 16, 1000],
    on: [true, false],
    dose: { min: 0, max: 0.75, step: 0.1 },
  };
  const learner = descent({ use: "box", parameters }, 1);
  learner.observe({ size: 16, on: true, dose: 0.3 }, 1);
  expect(learner.bestObserved()!.features).toEqual({ size: 16, on: true, dose: 0.3 });
  const points = run(learner, 47, () => 1).map(({ features }) => features);
  const levels = (name) => [...new Set(points.map((point) => point[name]))].sort((a, b) => a - b);
  expect(levels("size")).toEqual([16, 64, 1000]);
  expect(levels("on")).toEqual([false, true]);
  expect(levels("dose")).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]);
  expect(learner.shouldStop().stop).toBe(true);
});

test.each([
  [{ min: 0, max: 1, step: 2 }, /step of 2/],
  [{ min: 0, max: 9, step: 1.5, integer: true }, /whole step/],
  [{ min: 0, max: 1, step: 1e-15 }, /digits/],
  [[1, "a"], /parameters\.x/],
])("the parameter %j is refused", (x, message) => {
  expect(() => descent({ use: "box", parameters: { x } }, 1)).toThrow(message);
});

test("with a budget, a small box stops early only once repeats have ruled out noise", () => {
  const random = createRandom(1);
  const stepsWith = (noise) => {
    const learner = descent(grid, 1, { budget: 30 });
    while (!learner.shouldStop().stop) run(learner, 1, ({ n }) => n + noise * random.uniform());
    return 30 - learner.remaining;
  };
  expect([stepsWith(0), stepsWith(3)]).toEqual([15, 30]);
});

test("few candidates do not make a box look exhausted", () => {
  const n = { min: 1, max: 60, integer: true, scale: "log" };
  const learner = descent({ use: "box", parameters: { n }, candidates: 2 }, 1);
  let steps = 0;
  for (; !learner.shouldStop().stop; steps++) run(learner, 1, () => 1);
  expect(steps).toBe(60);
});

test("a rounding error is the level itself, and a misspelt category is refused", () => {
  const parameters = { x: { min: 0, max: 1, step: 0.1 }, solvent: ["water", "ethanol"] };
  const learner = descent({ use: "box", parameters }, 1);
  learner.observe({ x: 3 * 0.1, solvent: "water" }, 1);
  expect(learner.bestObserved()!.alternative).toBe('x=0.3 solvent="water"');
  expect(() => learner.observe({ x: 0, solvent: "Water" }, 1)).toThrow(/spelt "water"/);
  learner.observe({ x: 0, solvent: "toluene" }, 0);
  expect(learner.bestObserved()!.average).toBe(1);
});

test("under heavy noise its repeats lose less than expected improvement's", () => {
  const values = [0.3, 1.2, 0.6, 1.5, 0.9];
  const lossWith = (use) =>
    average(
      seeds(80).map((seed) => {
        const random = createRandom(seed);
        const learner = descent(line.slice(0, 5), seed, { goal: "maximize", policy: { use } });
        run(learner, 60, ({ x }) => values[x - 1] + 3 * random.uniform());
        return 1.5 - values[learner.recommend({ draws: 0 }).features.x - 1];
      }),
    );
  expect(lossWith("auto")).toBeLessThan(0.7 * lossWith("expected-improvement"));
});
