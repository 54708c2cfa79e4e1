import { createLearner, createRandom, createRegistry, restoreLearner } from "optilearn";
import { describe, expect, test, vi } from "vitest";
import { Tallies } from "./tallies.js";

const alternatives = [0, 1, 2].map((i) => ({ id: "abc"[i], features: [1, i] }));
const beta = { use: "beta-bernoulli", alpha: [0.3, 2, 1 / 3], beta: [0.7, 3, 1] };
const learnerOf = (study) =>
  createLearner({ alternatives, belief: beta, policy: { use: "bellman" }, seed: 1, ...study });
const scores = (learner) => learner.explain().map(({ score }) => score);
const near = (values) => values.map((value) => expect.closeTo(value, 10));

describe.each([
  beta,
  { use: "dirichlet-multinomial", values: [0, 1, 5] },
  {
    use: "sampled",
    likelihood: "bernoulli",
    values: [
      [0.2, 0.5, 0.7],
      [0.9, 0.4, 0.3],
      [0.5, 0.6, 0.1],
    ],
  },
  { use: "logistic" },
])("$use", (belief) => {
  test.each([
    ["final", "maximize"],
    ["final", "minimize"],
    ["cumulative", "maximize"],
    ["cumulative", "minimize"],
  ])("matches the decision tree: %s, %s", (objective, goal) => {
    const study = { belief, objective, goal, budget: 3 };
    const tree = learnerOf({ ...study, policy: { use: "decision-tree", depth: 3 } });
    expect(scores(learnerOf(study))).toEqual(near(scores(tree)));
  });
});

test("two uniform arms and 100 pulls are worth 64.9184, and tie", { timeout: 60_000 }, () => {
  const study = {
    alternatives: ["a", "b"],
    belief: { use: "beta-bernoulli" },
    objective: "cumulative",
  };
  const [a, b] = scores(learnerOf({ ...study, budget: 100 }));
  expect(a).toBeCloseTo(64.9184, 4);
  expect(b).toBe(a);
});

test.each([{ use: "beta-bernoulli" }, { use: "dirichlet-multinomial", values: [0, 1] }])(
  "discounts under $use",
  (belief) => {
    const learner = learnerOf({ belief, budget: 2, policy: { use: "bellman", discount: 0.5 } });
    expect(scores(learner)[0]).toBeCloseTo(1 / 2 + 0.5 * (1 / 3 + 1 / 4), 12);
  },
);

test("a pending pull averages the Q-values over its outcomes", () => {
  const learner = learnerOf({ budget: 5 });
  const { alternative } = learner.ask();
  const i = "abc".indexOf(alternative);
  const p = beta.alpha[i] / (beta.alpha[i] + beta.beta[i]);
  const [lost, won] = [0, 1].map((outcome) =>
    scores(learnerOf({ budget: 4, observations: [{ alternative, outcome }] })),
  );
  expect(scores(learner)).toEqual(near(won.map((value, k) => p * value + (1 - p) * lost[k])));
});

test("runs in batches share one solution", () => {
  const study = { budget: 12, objective: "cumulative" };
  scores(learnerOf(study));
  const read = vi.spyOn(Tallies.prototype, "read");
  const random = createRandom(1);
  const learner = learnerOf(study);
  for (let round = 0; round < 4; round++) {
    for (const { id } of learner.askBatch(3)) learner.tell(id, random.integer(2));
  }
  // Solving for as few as 5 pulls would read more often than this.
  expect(read.mock.calls.length).toBeLessThan(2000);
  read.mockRestore();
});

test("a restored learner that must solve afresh scores bit for bit alike", () => {
  const learner = learnerOf({ budget: 9 });
  for (const outcome of [1, 0, 0, 1]) learner.tell(learner.ask().id, outcome);
  learner.ask();
  const snapshot = JSON.parse(JSON.stringify(learner.snapshot()));
  expect(scores(restoreLearner(snapshot, { registry: createRegistry() }))).toEqual(scores(learner));
});

test("refuses what it cannot solve, and says the way out", () => {
  expect(() => learnerOf({})).toThrow(/budget/);
  expect(() => learnerOf({ budget: 100 })).toThrow(/1.71e\+9 states.*backward-adp/);
  expect(() => learnerOf({ budget: 12, belief: { use: "logistic" } }).ask()).toThrow(/e\+9 states/);
});
