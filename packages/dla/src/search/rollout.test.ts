import { drawNormal } from "@optilearn/math";
import {
  betaBernoulli,
  createLearner,
  createRandom,
  decisionTree,
  definePolicy,
  normal,
  restoreLearner,
  rollout,
  rolloutValues,
} from "optilearn";
import { expect, test } from "vitest";
import { assetSale } from "./asset-sale.fixture.js";

test("estimates a rule's discounted value in a stopping problem", () => {
  const paths = 10_000;
  const holdOut = ({ offer }) => (offer === 6 ? "sell" : "wait");
  const [sell, wait] = rolloutValues(assetSale(3), holdOut, { random: createRandom(1), paths });
  expect(sell.value).toBe(2);
  // Values lie within a range of 6, so their sd is below 3.
  const exact = 0.9 * (2 + (2 / 3) * 0.9 * (2 + (2 / 3) * 0.9));
  expect(Math.abs(wait.value - exact)).toBeLessThan((3 * 3) / Math.sqrt(paths));
});

test("equivalent decisions meet the same luck", () => {
  const model = { ...assetSale(5), decisions: () => ["wait", "linger"] };
  const [a, b] = rolloutValues(model, () => "sell", { random: createRandom(1), paths: 20 });
  expect(a.value).toBe(b.value);
});

test.each(["maximize", "minimize"])("two steps with a greedy base match the tree: %s", (goal) => {
  const paths = 4000;
  const belief = betaBernoulli({ alpha: [2, 1, 3], beta: [2, 1, 4] });
  const [sampled, exact] = [rollout({ paths }), decisionTree()].map((policy) =>
    createLearner({
      alternatives: 3,
      belief,
      policy,
      goal,
      objective: "cumulative",
      budget: 2,
      seed: 1,
    }).explain(),
  );
  // The second mean lies within a range of 1/3.
  for (const [i, { score }] of exact.entries()) {
    expect(Math.abs(sampled[i].score - score)).toBeLessThan(3 / 6 / Math.sqrt(paths));
  }
});

test("a base with a memory learns along each path, and forgets it afterwards", () => {
  const seen = [];
  const tally = definePolicy({
    id: "tally",
    summary: "Adds up its rewards.",
    options: {},
    create() {
      let total = 0;
      return {
        choose: () => (seen.push(total), { index: 0 }),
        learn: ({ reward }) => void (total += reward),
        save: () => total,
        load: (state) => void (total = state),
      };
    },
  });
  const learner = createLearner({
    alternatives: 2,
    belief: normal({ mean: [1, 10], sd: 0, noiseSd: 0 }),
    policy: rollout({ base: tally(), horizon: 3, paths: 2 }),
    goal: "minimize",
    observations: [{ alternative: "0", outcome: 100 }],
  });
  const before = learner.snapshot();
  learner.explain();
  expect(seen).toEqual([-101, -102, -101, -102, -110, -111, -110, -111]);
  expect(learner.snapshot()).toEqual(before);
});

test("a restored learner decides alike", () => {
  const policy = rollout({ base: { use: "thompson" }, paths: 3 });
  const learner = createLearner({ alternatives: 4, belief: normal(), policy, seed: 1 });
  learner.tell(learner.ask().id, 0.3);
  const restored = restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())));
  expect(restored.askBatch(6)).toEqual(learner.askBatch(6));
});

test("refuses endless work at construction", () => {
  const study = { alternatives: 5, belief: normal(), policy: rollout(), budget: 1e7 };
  expect(() => createLearner(study)).toThrow(/Lower horizon or paths/);
});

test("earns more than its base", { timeout: 60_000 }, () => {
  const [runs, budget, mean, sd] = [120, 8, [0.2, 0], [0.05, 2]];
  const earnings = (policy, seed) => {
    const random = createRandom(seed);
    const truth = mean.map((m, i) => m + sd[i] * drawNormal(random));
    const belief = normal({ mean, sd });
    const learner = createLearner({
      alternatives: 2,
      belief,
      policy,
      objective: "cumulative",
      budget,
      seed,
    });
    let total = 0;
    while (learner.remaining > 0) {
      const { id, alternative } = learner.ask();
      learner.tell(id, truth[alternative] + drawNormal(random));
      total += truth[alternative];
    }
    return total;
  };
  const gains = Array.from(
    { length: runs },
    (_, seed) => earnings(rollout({ paths: 15 }), seed) - earnings({ use: "greedy" }, seed),
  );
  const average = gains.reduce((a, b) => a + b) / runs;
  const standardError = Math.hypot(...gains.map((gain) => gain - average)) / runs;
  expect(average).toBeGreaterThan(3 * standardError);
});
