import { compare, defineMetric, definePolicy, field, tune } from "optilearn";
import { describe, expect, test } from "vitest";

const arms = { use: "arms", count: 5 };
const small = { problems: [arms], budget: 5, runs: 10 };
const tuned = (policy, parameters, more = {}, settings = {}) =>
  tune({ ...small, policies: [policy], tune: { parameters, runs: 2, ...settings }, ...more });

/** A search whose loss is a known function of the options, with no noise. */
function solve(loss, parameters, settings = {}, { better = "lower", ...start } = {}) {
  let current;
  const probe = definePolicy({
    id: "probe",
    summary: "",
    options: {
      x: field.number().default(1),
      kind: field.unknown().default("none"),
      weights: field.list(field.number()).default([0, 0, 0, 0]),
    },
    create: (options) => ({ choose: () => ((current = loss(options)), { index: 0 }) }),
  });
  const metric = defineMetric({
    id: "loss",
    summary: "",
    options: {},
    create: () => ({ better, start: () => ({ value: () => current }) }),
  });
  const more = { metrics: [metric()], budget: 1 };
  return tuned(probe(start), parameters, more, { runs: 1, ...settings }).results[0];
}

describe("finds a known optimum", () => {
  const range = { "policy.x": { min: 1e-6, max: 1e6, scale: "log" } };

  test.each(["learner", "cross-entropy"])("on a log scale, by %s", (search) => {
    const result = solve(({ x }) => (Math.log10(x) + 3) ** 2, range, { search });
    expect(result.search.method).toBe(search);
    expect(Math.abs(Math.log10(result.winner.policy.x) + 3)).toBeLessThan(0.1);
    expect(result.start.values).toEqual({ "policy.x": 1 });
  });

  test("when higher is better", () => {
    const parameters = { "policy.x": { min: 0, max: 10 } };
    const result = solve(({ x }) => -((x - 7) ** 2), parameters, {}, { better: "higher" });
    expect(result.winner.policy.x).toBeCloseTo(7, 1);
    expect(result.verdict).toMatch(/^Tuning improved/);
  });

  test.each([
    [12, "learner"],
    [40, "exhaustive"],
  ])("among whole numbers and choices, with %i candidates", (candidates, method) => {
    const parameters = {
      "policy.x": { min: 1, max: 5, integer: true },
      "policy.kind": [true, [1, 2], "a"],
    };
    const loss = ({ x, kind }) => (x - 4) ** 2 + (Array.isArray(kind) ? 0 : 5);
    const { winner, search } = solve(loss, parameters, { candidates });
    expect(search.method).toBe(method);
    expect(winner.values).toEqual({ "policy.x": 4, "policy.kind": [1, 2] });
  });

  test("of a whole list, within its bounds", () => {
    const target = [1, -2, 0.5, 9];
    const loss = ({ weights }) => weights.reduce((sum, w, i) => sum + (w - target[i]) ** 2, 0);
    const { winner } = solve(loss, { "policy.weights": { step: 1, max: 3 } }, { candidates: 1000 });
    [1, -2, 0.5, 3].forEach((w, i) => expect(winner.policy.weights[i]).toBeCloseTo(w, 1));
  });

  test.each(["learner", "cross-entropy"])("by %s, though candidates throw", (search) => {
    const loss = ({ x }) => {
      if (x > 5) throw new Error("too far");
      return (x - 3) ** 2;
    };
    const result = solve(loss, { "policy.x": { min: 0, max: 10 } }, { search }, { x: 6 });
    expect(Math.abs(result.winner.policy.x - 3)).toBeLessThan(0.3);
    expect(result.search.firstFailure.message).toContain("too far");
    expect(result.start.failedRuns).toBe(10);
    expect(result.verdict).toContain("the start could not finish");
  });

  test.each(["learner", "cross-entropy"])("or keeps the start, if all throw in %s", (search) => {
    const loss = ({ x }) => (x === 1 ? 0 : JSON.parse("{"));
    const result = solve(loss, { "policy.x": { min: 2, max: 3 } }, { search, candidates: 21 });
    expect(result.search.failed).toBe(21);
    expect(result.verdict).toMatch(/^Nothing beat the start/);
  });
});

test("reaches nested defaults, single entries and the belief", () => {
  const policy = { use: "select", scorer: { use: "linear-rule" }, selector: { use: "argmax" } };
  const parameters = { "policy.scorer.weights[1]": [2], "belief.noiseSd": [1.1] };
  const more = { budget: 20 };
  const [{ start, winner }] = tuned(policy, parameters, more, { runs: 60 }).results;
  expect(start.values).toEqual({ "policy.scorer.weights[1]": 0, "belief.noiseSd": 1 });
  expect(winner.policy.scorer.weights).toEqual([1, 2, 0, 0, 0, 0]);
  expect(winner.belief.noiseSd).toBe(1.1);
  expect(policy.scorer).toEqual({ use: "linear-rule" });
});

test("repeats itself, ends its progress, and agrees with compare", () => {
  const experiment = {
    ...small,
    policies: [{ use: "greedy" }],
    budget: 15,
    tune: { parameters: { policy: [{ use: "knowledge-gradient" }, { use: "random" }] } },
  };
  const shares = [];
  const tuning = tune(experiment, { onProgress: (done, total) => shares.push(done / total) });
  expect(tune(experiment)).toEqual(tuning);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  const { winner } = tuning.results[0];
  const [{ policies }] = compare({ ...small, budget: 15, policies: [winner.policy] }).results;
  expect(winner.figure.mean).toBeCloseTo(policies[0].figures["opportunity-cost"].mean, 12);
});

test.each([
  [{}, /parameters is empty/],
  [{ theta: [1] }, /theta is not a path/],
  [{ "policy.theta": 3 }, /is a single value/],
  [{ "policy.thet": [1] }, /Did you mean "theta"/],
  [{ "policy.theta": { min: -1, max: 1 } }, /reaches -1 on arms.*at least 0/],
  [{ "policy.theta": [1, "high"] }, /reaches "high"/],
  [{ "policy.theta": { min: 2, max: 1 } }, /tune.parameters.policy.theta has min 2/],
  [{ "policy.theta": { min: 0, max: 1, scale: "log" } }, /above 0 on a log scale/],
  [{ "policy.theta": { step: 1 } }, /no list of numbers/],
  [{ "policy.theta.x": [1] }, /leads into policy.theta/],
  [{ "policy.__proto__.x": [1] }, /not a known key/],
  [{ policy: [{ use: "greedy" }], "policy.theta": [1] }, /lies within policy/],
])("refuses %j", (parameters, message) => {
  expect(() => tuned({ use: "ucb-e" }, parameters)).toThrow(message);
});

test.each(["linear-rule", "neural-rule"])("a tuned %s beats its start on fresh seeds", (use) => {
  const more = { problems: [{ use: "arms", count: 10 }], budget: 20, runs: 400 };
  const settings = { candidates: 72, runs: 20 };
  const [result] = tuned({ use }, { "policy.weights": { step: 0.5 } }, more, settings).results;
  expect(result.difference.interval[1]).toBeLessThan(0);
});

test("the best theta of ucb-e ranges over orders of magnitude across the test bed", () => {
  const problems = [
    { use: "ackley", points: 5, noiseSd: 4 },
    { use: "pinter", points: 5, noiseSd: 40 },
  ];
  const parameters = { "policy.theta": { min: 0.01, max: 1e6, scale: "log" } };
  const more = { problems, budget: 80, runs: 200 };
  const start = { use: "ucb-e", theta: 0 };
  // One seed's ratio varies tenfold, since the loss is flat about each best theta.
  const ratios = [1, 2, 3].map((seed) => {
    const { results } = tuned(start, parameters, { ...more, seed }, { candidates: 10, runs: 40 });
    const [ackley, pinter] = results.map(({ winner }) => winner.policy.theta);
    for (const { difference } of results) expect(difference.interval[1]).toBeLessThan(0);
    return pinter / ackley;
  });
  expect(Math.cbrt(ratios[0] * ratios[1] * ratios[2])).toBeGreaterThan(30);
});
