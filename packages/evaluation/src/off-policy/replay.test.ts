import { createRandom, drawCategorical, drawNormal, type Random } from "@optilearn/math";
import { createLearner, type LoggedDecision, replay } from "optilearn";
import { expect, test } from "vitest";
import { momentsOf, standardErrorOf } from "../statistics/moments.js";

const uniform = { use: "random" };
const weighted = ["ips", "snips", "doublyRobust"] as const;

function simulate(rows: number, shares: number[], draw: (arm: number) => number, random: Random) {
  return Array.from({ length: rows }, (): LoggedDecision => {
    const arm = drawCategorical(random, shares);
    return { alternative: String(arm), outcome: draw(arm), propensity: shares[arm] };
  });
}

const small = [
  { alternative: "a", outcome: 1, propensity: 0.8 },
  { alternative: "b", outcome: 3, propensity: 0.2 },
  { alternative: "a", outcome: 2, propensity: 0.5 },
];

test("the figures follow their definitions", () => {
  const { ips, snips, effectiveSampleSize } = replay(small, { policy: uniform });
  expect(ips.estimate).toBeCloseTo(10.125 / 3, 12);
  expect(snips.estimate).toBeCloseTo(10.125 / 4.125, 12);
  expect(effectiveSampleSize).toBeCloseTo(4.125 ** 2 / (0.625 ** 2 + 2.5 ** 2 + 1), 12);
  expect(replay(small, { policy: uniform, clip: 1 }).ips.estimate).toBeCloseTo(5.625 / 3, 12);
  const wider = replay(small, { policy: uniform, alternatives: ["c", "d"] });
  expect(wider.ips.estimate).toBeCloseTo(10.125 / 6, 12);
});

test.each([
  ["maximize", 0],
  ["minimize", 4],
] as const)("a row is scored before it is learnt from (%s)", (goal, estimate) => {
  const log = [
    { alternative: "a", outcome: 1 },
    { alternative: "b", outcome: -1 },
    { alternative: "b", outcome: 2, propensity: 0.5 },
  ];
  const result = replay(log, { policy: { use: "greedy" }, belief: { use: "normal" }, goal });
  expect(result).toMatchObject({ rows: 3, scored: 1, ips: { estimate, interval: null } });
});

test.each([0, -0.1, 1.01, NaN])("a propensity of %d is refused with its row", (propensity) => {
  const log = [...small, { alternative: "a", outcome: 1, propensity }];
  expect(() => replay(log)).toThrow(/log\[3\]\.propensity: expected a probability/);
});

test.each([
  { name: "normal outcomes", rows: 150, means: [1, 2, 4], shares: [0.6, 0.3, 0.1], sd: 1 },
  { name: "rare clicks", rows: 400, means: [0.02, 0.01, 0.03], shares: [0.8, 0.15, 0.05], sd: 0 },
])("intervals cover the truth with $name", ({ rows, means, shares, sd }) => {
  const random = createRandom(1);
  const draw = (arm: number) =>
    sd ? means[arm]! + sd * drawNormal(random) : Number(random.uniform() < means[arm]!);
  const truth = momentsOf(means)[1];
  const results = Array.from({ length: 250 }, () =>
    replay(simulate(rows, shares, draw, random), { policy: uniform }),
  );
  for (const key of weighted) {
    const covers = results.map(({ [key]: { interval } }) =>
      Number(interval![0] <= truth && truth <= interval![1]),
    );
    expect(Math.abs(momentsOf(covers)[1] - 0.95)).toBeLessThan(3 * Math.sqrt(0.0475 / 250));
    const estimates = momentsOf(results.map((result) => result[key].estimate!));
    expect(Math.abs(estimates[1] - truth)).toBeLessThan(4 * standardErrorOf(estimates));
  }
});

test("sampled choices agree with exact probabilities", () => {
  const random = createRandom(2);
  const log = simulate(3000, [0.7, 0.3], (arm) => arm, random);
  // Data cannot move so firm a prior, and Thompson sampling then takes each half of the time.
  const belief = { use: "normal", noiseSd: 1e9 };
  const result = replay(log, { policy: { use: "thompson" }, belief, draws: 1 });
  expect(result.sampled).toEqual({ rows: 3000, draws: 1 });
  for (const { estimate, standardError } of weighted.map((key) => result[key])) {
    expect(Math.abs(estimate! - 0.5)).toBeLessThan(4 * standardError!);
  }
});

test("rejection replay of a skewed log earns what a live run does", () => {
  const random = createRandom(3);
  const draw = (arm: number) => Number(random.uniform() < [0.2, 0.8][arm]!);
  const study = { policy: { use: "thompson" }, belief: { use: "beta-bernoulli" }, budget: 10 };
  const gaps = Array.from({ length: 200 }, (_, seed) => {
    const log = simulate(200, [0.8, 0.2], draw, random);
    const { rejection } = replay(log, { ...study, seed, draws: 1 });
    expect(rejection.accepted).toBe(10);
    const live = createLearner({ ...study, alternatives: 2, seed });
    let total = 0;
    while (live.remaining > 0) {
      const { id, alternative } = live.ask();
      const outcome = draw(Number(alternative));
      live.tell(id, outcome);
      total += outcome;
    }
    return rejection.estimate! - total / 10;
  });
  const moments = momentsOf(gaps);
  expect(Math.abs(moments[1])).toBeLessThan(4 * standardErrorOf(moments));
});

test("the reward model uses the context to cut the error", () => {
  const random = createRandom(4);
  const log = simulate(2000, [0.9, 0.1], () => 0, random).map((row) => {
    const x = drawNormal(random);
    return { ...row, context: [100 + x], outcome: (row.alternative === "1" ? 5 : -5) * x };
  });
  const { snips, doublyRobust } = replay(log, { policy: uniform });
  expect(doublyRobust.standardError).toBeLessThan(snips.standardError! / 2);
  expect(Math.abs(doublyRobust.estimate!)).toBeLessThan(4 * doublyRobust.standardError!);
});

test("it warns of heavy weights, of choices that the log lacks, and of online tuning", () => {
  const random = createRandom(5);
  const warnings = (shares: number[], options = {}) =>
    replay(
      simulate(1000, shares, () => 1, random),
      { policy: uniform, ...options },
    ).warnings;
  expect(warnings([0.5, 0.5])).toEqual([]);
  expect(warnings([0.99, 0.01]).join()).toMatch(/A few weights carry/);
  expect(warnings([0.5, 0.5], { alternatives: ["new"] }).join()).toMatch(/average 0.667, not 1/);
  const policy = { use: "epsilon-greedy", epsilon: { use: "tuned-online", values: [0.5, 1] } };
  expect(warnings([0.5, 0.5], { policy }).join()).toMatch(/"tuned-online" learns nothing/);
});

test("each row is a step of the policy's schedules, up to its budget", () => {
  const log = Array.from({ length: 10 }, () => ({ alternative: "a", outcome: 1, propensity: 1 }));
  const policy = { use: "epsilon-greedy", epsilon: { use: "ramp", from: 1, to: 0, steps: 10 } };
  const options = { policy, belief: { use: "beta-bernoulli" }, alternatives: ["a", "b"] };
  // At step n the leader is chosen with probability 1/2 + n/20.
  expect(replay(log, options).weights.mean).toBeCloseTo(0.725, 12);
  expect(replay(log, { ...options, budget: 5 }).weights.max).toBeCloseTo(0.7, 12);
});
