import { createLearner, linearRule, lookupRule, neuralRule, normal, normalGamma } from "optilearn";
import { describe, expect, test } from "vitest";

const [means, sds] = [
  [1, 0.5, -1],
  [0.1, 0.8, 1.6],
];
const learnerOf = (policy, more = {}) =>
  createLearner({
    alternatives: [..."abc"],
    belief: normal({ mean: means, sd: sds }),
    policy,
    seed: 1,
    ...more,
  });
const weightsOf = (policy) => learnerOf(policy).describe().policy.weights;
const scores = (learner) =>
  Object.fromEntries(learner.explain().map(({ alternative, score }) => [alternative, score]));

describe.each([
  ["linear", linearRule, 6, (w, z) => w.with(1, z)],
  ["neural", neuralRule, 33, (w, z) => w.with(1, z)],
  ["lookup", lookupRule, 8, (w, z) => w.map(() => z)],
])("the %s rule", (_, rule, length, withBonus) => {
  const uneven = Array.from({ length }, (_, k) => Math.sin(k + 1));

  test("starts greedy, and can be interval estimation", () => {
    expect(learnerOf(rule()).ask().alternative).toBe("a");
    for (const [z, best] of [
      [0.5, "a"],
      [1, "b"],
      [3, "c"],
    ]) {
      const weights = withBonus(weightsOf(rule()), z);
      expect(learnerOf(rule({ weights })).ask().alternative).toBe(best);
    }
  });

  test("scores alike in any units and for either goal", () => {
    const policy = rule({ weights: uneven });
    const belief = normal({ mean: means.map((m) => 7 - 50 * m), sd: sds.map((s) => 50 * s) });
    const moved = scores(learnerOf(policy, { belief, goal: "minimize" }));
    for (const [id, score] of Object.entries(scores(learnerOf(policy)))) {
      expect(moved[id]).toBeCloseTo(score, 10);
    }
  });

  test("copes with no doubt, unbounded doubt and no rival", () => {
    const studies = [
      { belief: normal({ sd: 0 }) },
      { belief: normalGamma() },
      { belief: normal(), alternatives: ["a"] },
    ];
    for (const study of studies) {
      const values = Object.values(scores(learnerOf(rule({ weights: uneven }), study)));
      expect(values.every(Number.isFinite)).toBe(true);
    }
  });

  test("says how many weights it expects", () => {
    expect(() => learnerOf(rule({ weights: [1] }))).toThrow(`has 1 numbers; expected ${length}`);
  });
});

test("the described weights follow the other options", () => {
  expect(weightsOf({ use: "neural-rule", hidden: 5 })).toHaveLength(51);
  expect(weightsOf({ use: "lookup-rule", stages: 3 })).toHaveLength(12);
});

test("a hidden unit adds its output weight times the tanh of its input", () => {
  const weights = [0, 0, 0, 0, 0, 0, ...[0, 0, 0, 0, 0, 1], 0.5, -1, 2];
  const { a, b } = scores(learnerOf(neuralRule({ hidden: 1, weights })));
  expect([a, b]).toEqual([2 * Math.tanh(0.5), 2 * Math.tanh(-0.5)]);
});

test("the lookup rule changes its row with the stage of the budget", () => {
  const learner = learnerOf(lookupRule({ weights: [0, 0, 1e3, 1e3, 0, 0, 0, 0] }), { budget: 2 });
  const { id, alternative } = learner.ask();
  learner.tell(id, -1);
  expect([alternative, learner.ask().alternative]).toEqual(["c", "a"]);
});

test("a table names the alternative, and the weights decide where it cannot", () => {
  const learner = learnerOf(lookupRule({ by: "device", table: { phone: "c" } }));
  const top = (device, more = {}) => {
    const { id, alternative } = learner.ask({ context: { device }, ...more });
    learner.abandon(id);
    return alternative;
  };
  expect([top("phone"), top("desk"), top("phone", { among: ["a", "b"] })]).toEqual([..."caa"]);
  expect(() => learnerOf(lookupRule({ by: "device", table: { phone: "z" } }))).toThrow(
    /table.phone is "z"/,
  );
  expect(() => learnerOf(lookupRule({ table: {} }))).toThrow(/by is missing/);
});
