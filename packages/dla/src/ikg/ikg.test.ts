import { betaBernoulli, createLearner, ikg, ikgFeasible, ikgGood, normal } from "optilearn";
import { expect, test } from "vitest";
import { runTrial } from "./trials.fixture.js";

const [mean, sd, noiseSd] = [
  [0.2, 2, 1.1, -1],
  [0.5, 0.3, 0.4, 0.9],
  [1, 2, 1.5, 3],
];
const now = sd.map((s) => s * s);
const next = now.map((v, i) => {
  const after = 1 / (1 / v + 1 / noiseSd[i] ** 2);
  return after + after ** 2 / noiseSd[i] ** 2;
});
const risk = (gap, variance) => Math.exp(-(gap ** 2) / (2 * variance));
const againstLeader = (margin) => (v) =>
  [0, 2, 3].reduce((total, i) => total + risk(mean[i] - 2 + margin, v[i] + v[1]), 0);
const againstThresholds = (v) =>
  risk(0.2 - 0.6, v[0]) +
  risk(2 - 1.7, v[1]) +
  risk(1.1 - 0.6, v[2]) +
  risk(1.1 - 1.7, v[2]) +
  risk(-1 - 0.6, v[3]);

test.each([
  [ikg(), ikg(), againstLeader(0), undefined],
  [ikgGood({ epsilon: 1.2 }), ikgGood({ epsilon: 1.2 }), againstLeader(1.2), ["1", "2"]],
  [
    ikgFeasible({ atLeast: 0.6, atMost: 1.7 }),
    ikgFeasible({ atLeast: -1.7, atMost: -0.6 }),
    againstThresholds,
    ["2"],
  ],
])(
  "policy %# scores the fall in total risk, for both goals",
  (policy, mirrored, total, shortlist) => {
    const expected = now.map(
      (_, i) => total(now) - total(now.map((v, j) => (i === j ? next[j] : v))),
    );
    for (const study of [
      { policy, belief: normal({ mean, sd, noiseSd }) },
      {
        policy: mirrored,
        belief: normal({ mean: mean.map((m) => -m), sd, noiseSd }),
        goal: "minimize",
      },
    ]) {
      const learner = createLearner({ alternatives: 4, ...study });
      expect(learner.explain().map(({ score }) => score)).toEqual(
        expected.map((x) => expect.closeTo(x, 13)),
      );
      expect(learner.recommend().shortlist).toEqual(shortlist);
    }
  },
);

test("a fall far below rounding is still found", () => {
  const belief = normal({ mean: [0, 1], noiseSd: 1e10 });
  const [{ logScore }] = createLearner({ alternatives: 2, belief, policy: ikg() }).explain();
  // The derivative of exp(−1/2v) at v = 2, times a fall of 1e-40.
  expect(logScore).toBeCloseTo(-0.25 + Math.log(1e-40 / 8), 10);
});

test.each([ikg(), ikgGood({ epsilon: 0 }), ikgFeasible({ atLeast: 0.5 })])(
  "$use values tied means",
  (policy) => {
    const flat = createLearner({ alternatives: 4, belief: betaBernoulli(), policy }).explain();
    expect(flat.map(({ score, probability }) => [score > 0, probability])).toEqual(
      Array(4).fill([true, 0.25]),
    );
    const belief = betaBernoulli({ alpha: [50, 1, 20], beta: [50, 1, 30] });
    expect(createLearner({ alternatives: 3, belief, policy }).ask().alternative).toBe("1");
  },
);

test("thresholds may be one-sided or unmet, but not crossed", () => {
  const shortlist = (options) =>
    createLearner({
      alternatives: 4,
      belief: normal({ mean }),
      policy: ikgFeasible(options),
    }).recommend().shortlist;
  expect(shortlist({ atMost: 0.2 })).toEqual(["0", "3"]);
  expect(shortlist({})).toEqual(["1", "2", "0"]);
  expect(shortlist({ atLeast: 5 })).toEqual([]);
  expect(() => shortlist({ atLeast: 2, atMost: 1 })).toThrow(
    /policy.atLeast is 2; expected at most atMost/,
  );
});

test.each([ikgGood({ epsilon: 0.5 }), ikgFeasible({ atLeast: 0.5 })])(
  "$use names the right set more often than equal allocation",
  { timeout: 60_000 },
  (policy) => {
    const truth = [1, 0.7, 0.3, -0.5, -0.5, -1, -1, -1.5, -2, -2];
    const trial = { truth, noiseSd: truth.map(() => 1), steps: 500 };
    const runs = 600;
    const [led, equal] = [true, false].map((lead) => {
      let wrong = 0;
      for (let seed = 0; seed < runs; seed++) {
        const { shortlist } = runTrial(trial, policy, seed, lead).recommend({ draws: 0 });
        if ([...shortlist].sort().join() !== "0,1") wrong++;
      }
      return wrong / runs;
    });
    const standardError = Math.sqrt((led * (1 - led) + equal * (1 - equal)) / runs);
    expect(equal - led).toBeGreaterThan(3 * standardError);
  },
);
