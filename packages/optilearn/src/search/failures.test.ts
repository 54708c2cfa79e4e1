import { createLearner, createRandom, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { average, cube, descent, failuresIn, lowest, run, seeds } from "./searches.fixture.js";

const bowl = ({ x, y }) => (x - 0.3) ** 2 + (y - 0.6) ** 2;
const arms = (changes = {}) =>
  createLearner({ alternatives: ["a", "b", "c"], seed: 1, ...changes });

test("a failure spends its decision, keeps its reason, and teaches the belief nothing", () => {
  const learner = arms({ belief: { use: "normal" }, budget: 2 });
  const before = learner.estimate("b");
  const { id } = learner.ask({ among: ["b"] });
  expect(() => learner.fail(id, 3 as never)).toThrow(/reason/);
  learner.fail(id, "it boiled over");
  expect(learner.pending()).toEqual([]);
  expect(learner.estimate("b")).toEqual(before);
  expect(learner.failures()).toEqual([{ alternative: "b", count: 1, reason: "it boiled over" }]);
  expect(() => learner.tell(id, 1)).toThrow();
  expect(() => learner.fail(id)).toThrow();
  learner.ask();
  expect(learner.shouldStop().stop).toBe(true);
  expect(() => learner.observe("a", { failed: false } as never)).toThrow(/failed is false/);
});

test("a search keeps out of a region that fails, though the slope leads into it", () => {
  const outcomeOf = (point) => (point.x > 0.6 ? undefined : (point.y - 0.5) ** 2 - point.x);
  const runs = seeds(4).map((seed) => run(descent(cube("x", "y"), seed), 30, outcomeOf));
  // Random search fails 12 times. A search that ignores failures does so nearly always.
  expect(average(runs.map(failuresIn))).toBeLessThan(10);
  expect(average(runs.map(lowest))).toBeLessThan(-0.55);
});

test("it learns which levels of a category fail", () => {
  const solvents = [..."abcdefgh"];
  const alternatives = { use: "box", parameters: { ...cube("x", "y").parameters, solvents } };
  const outcomeOf = (point) => ("abc".includes(point.solvents) ? undefined : bowl(point));
  const runs = seeds(4).map((seed) => run(descent(alternatives, seed), 32, outcomeOf));
  expect(average(runs.map(failuresIn))).toBeLessThan(6);
});

test("failures at random do not keep it from the optimum", () => {
  const losses = seeds(5).map((seed) => {
    const random = createRandom(seed);
    const outcomeOf = (point) => (random.uniform() < 0.3 ? undefined : bowl(point));
    return lowest(run(descent(cube("x", "y"), seed), 35, outcomeOf));
  });
  expect(Math.max(...losses)).toBeLessThan(1e-3);
});

test("an arm that always fails is tried ever more rarely, and is not recommended", () => {
  const learner = arms({ belief: { use: "normal", sd: 10 }, policy: { use: "thompson" } });
  const trials = run(learner, 500, (arm) => ({ b: -5, c: -6 })[arm]);
  expect(failuresIn(trials)).toBeGreaterThan(3);
  expect(failuresIn(trials)).toBeLessThan(11);
  expect(learner.recommend().alternative).toBe("b");
  expect(learner.chances()[0]).toMatchObject({ alternative: "a", probabilityBest: 0 });
});

test("an arm that recovers is taken up again, and one that stops working is dropped", () => {
  const learner = arms({ belief: { use: "normal", sd: 10 }, objective: "cumulative" });
  const broken = (arm) => ({ b: 1, c: 0 })[arm];
  run(learner, 40, broken);
  run(learner, 200, (arm) => broken(arm) ?? 5);
  expect(learner.recommend().alternative).toBe("a");
  expect(failuresIn(run(learner, 300, broken))).toBeLessThan(11);
  expect(learner.recommend().alternative).toBe("b");
  expect(learner.recommend().warnings).toContainEqual(
    expect.objectContaining({ code: "failed-trials", alternative: "a" }),
  );
});

test("a whole batch that fails in an outage costs the best arm next to nothing", () => {
  const learner = arms({ belief: { use: "normal", sd: 10 }, policy: { use: "thompson" } });
  const outcomeOf = (arm) => (arm === "a" ? 5 : 0);
  run(learner, 100, outcomeOf);
  for (const { id } of learner.askBatch(20)) learner.fail(id);
  expect(learner.recommend().alternative).toBe("a");
  expect(run(learner, 50, outcomeOf).filter(({ outcome }) => !outcome).length).toBeLessThan(3);
});

test("failures that come back before the outcomes do not hold the best arm back", () => {
  const learner = arms({ belief: { use: "normal", mean: [9, 0, 0] }, policy: { use: "thompson" } });
  const chosen = seeds(300).map((step) => {
    const { id, alternative } = learner.ask();
    if (step % 10 === 0) learner.fail(id);
    return alternative;
  });
  expect(chosen.filter((arm) => arm !== "a").length).toBeLessThan(3);
});

test("a broken arm is found out while twenty trials are always under way", () => {
  const learner = arms({ belief: { use: "normal", mean: [9, 0, 0] }, policy: { use: "thompson" } });
  const queue = learner.askBatch(20);
  for (let step = 0; step < 3000; step++) {
    const { id, alternative } = queue.shift()!;
    if (alternative === "a") learner.fail(id);
    else learner.tell(id, 0);
    queue.push(learner.ask());
  }
  expect(learner.failures()[0]!.count).toBeLessThan(300);
});

test("a recommended arm that mostly fails draws a warning", () => {
  const learner = arms({ belief: { use: "normal", sd: 10 } });
  for (const outcome of [{ failed: true as const }, 9, { failed: "jam" }])
    learner.observe("a", outcome);
  expect(learner.recommend().warnings).toMatchObject([{ code: "failed-trials", alternative: "a" }]);
});

test("while every trial fails it goes on to new places", () => {
  const learner = descent(cube("x", "y"), 1);
  const trials = run(learner, 20, () => undefined);
  expect(learner.recommend().warnings).toMatchObject([{ code: "failed-trials" }]);
  expect(new Set(trials.map(({ alternative }) => alternative)).size).toBe(20);
});

test("failures outlast a snapshot and a swap", () => {
  const outcomeOf = (point) => (point.x > 0.6 ? undefined : bowl(point));
  const learner = descent(cube("x", "y"), 2);
  run(learner, 12, outcomeOf);
  expect(learner.failures()).not.toEqual([]);
  const restored = restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())));
  expect(run(restored, 6, outcomeOf)).toEqual(run(learner, 6, outcomeOf));
  restored.swap({ belief: { use: "gaussian-process" } });
  expect(restored.failures()).toEqual(learner.failures());
});

test("within a window, a failure takes the place of the silent outcome", () => {
  const learner = arms({ window: { decisions: 5, outcome: 0 } });
  learner.fail(learner.ask({ among: ["a"] }).id);
  learner.closeWindows();
  expect(learner.failures()).toEqual([{ alternative: "a", count: 1 }]);
  expect(learner.estimate("a").count).toBe(0);
});
