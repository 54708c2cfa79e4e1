import { box, compare, createLearner, normal, random } from "optilearn";
import { expect, test } from "vitest";
import { doubleSineProblem, hoo } from "./index.js";

test.each(["dynamic-regret", "opportunity-cost"])("has less %s than random choice", (use) => {
  const [leader, other] = compare({
    problems: [doubleSineProblem({ dimensions: 2 })],
    policies: [random(), hoo()],
    metrics: [{ use }],
    budget: 150,
    runs: 25,
  }).results[0]!.policies;
  expect(leader!.name).toBe("hoo");
  expect(other!.versusLeader!.mean).toBeGreaterThan(3 * other!.versusLeader!.standardError!);
});

test("closes in on the bottom of a bowl, far nearer than as many random points would", () => {
  const parameters = { x: { min: -1, max: 1 }, y: { min: 0, max: 2 } };
  const learner = createLearner({
    alternatives: box({ parameters, candidates: 1, renew: false }),
    belief: normal(),
    policy: hoo({ noiseSd: 0, variation: 3, decay: 0.5 }),
    goal: "minimize",
    seed: 1,
  });
  const distance = (point: unknown): number => {
    const { x, y } = point as { x: number; y: number };
    return Math.hypot(x - 0.3, y - 1.4);
  };
  for (let step = 0; step < 300; step++) {
    const { id, features } = learner.ask();
    learner.tell(id, distance(features));
  }
  // One of 300 uniform points comes this near with probability 0.006.
  expect(distance(learner.recommend({ draws: 0 }).features)).toBeLessThan(0.005);
});

test("refuses a list of alternatives", () => {
  const study = { alternatives: 3, belief: normal(), policy: hoo() };
  expect(() => createLearner(study)).toThrow(/needs a space/);
});

test("keeps to `among`, and off a retired point", () => {
  const parameters = { x: { min: 0, max: 2, integer: true } };
  const alternatives = box({ parameters, candidates: 3, renew: false });
  const learner = createLearner({ alternatives, belief: normal(), policy: hoo(), seed: 1 });
  learner.retire("x=0");
  expect(learner.askBatch(20).map(({ alternative }) => alternative)).not.toContain("x=0");
  expect(learner.ask({ among: ["x=2"] }).alternative).toBe("x=2");
});
