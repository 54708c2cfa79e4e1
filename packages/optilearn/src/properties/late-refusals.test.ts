import { createLearner, limits } from "optilearn";
import { expect, test } from "vitest";

const policy = { use: "random" };
const line = { use: "box", parameters: { x: { min: 0, max: 1 } }, candidates: 2, renew: false };

function expectNoTrace(learner, call, code = "limit-exceeded") {
  const before = JSON.stringify(learner.snapshot());
  expect(call).toThrow(expect.objectContaining({ code }));
  expect(JSON.stringify(learner.snapshot()) === before).toBe(true);
}

test("a Gaussian process that is full takes all of an outcome or none", () => {
  const learner = createLearner({
    alternatives: line,
    belief: { use: "gaussian-process" },
    policy,
  });
  const [a, b] = learner.explain().map(({ alternative }) => alternative);
  const { id } = learner.ask({ among: [a], context: [-1] });
  for (let k = 1; k < limits.denseAlternatives; k++) learner.observe(a, 0, { context: [k] });

  const both = { value: 1, revealed: { [b]: 2 } };
  expectNoTrace(learner, () => learner.tell(id, both));
  learner.observe(a, both, { context: [1] });
  expectNoTrace(learner, () => learner.tell(id, 1));
  expectNoTrace(learner, () => learner.observe({ x: 0.25 }, 1, { context: [1] }));
});

test.each(["linear", "logistic"])("%s keeps no point whose outcome it has no room for", (use) => {
  const levels = Array.from({ length: 40 }, (_, k) => `level ${k}`);
  const alternatives = { use: "box", parameters: { c: levels }, candidates: 1, renew: false };
  const learner = createLearner({ alternatives, belief: { use }, policy, seed: 1 });
  const unseen = levels.find((c) => c !== learner.recommend({ draws: 0 }).features.c);
  // With one level this needs 1,401 coefficients, and with two 2,102.
  const context = Array(700).fill(1);
  expectNoTrace(learner, () => learner.observe({ c: unseen }, 1, { context }));
  expectNoTrace(learner, () => learner.observe({ c: unseen }, 1, { context: Array(3000).fill(1) }));
});

test("an outcome at a new point may reveal any other alternative, but not its own", () => {
  const learner = createLearner({ alternatives: line, belief: { use: "normal" }, policy });
  const [first] = learner.explain().map(({ alternative }) => alternative);
  learner.observe({ x: 0.25 }, { value: 1, revealed: { [first]: 2 } });
  const rows = learner.explain();
  expect(rows.map(({ count }) => count)).toEqual([1, 0, 1]);
  const own = { value: 1, revealed: { [rows[2].alternative]: 2 } };
  expectNoTrace(learner, () => learner.observe({ x: 0.25 }, own), "invalid-outcome");
});
