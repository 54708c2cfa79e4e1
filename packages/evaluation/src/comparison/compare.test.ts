import { compare, createRegistry, Tournament } from "optilearn";
import { expect, test } from "vitest";
import { normalArms, problemOf, scripted } from "./comparison.fixture.js";

const experiment = {
  problems: [normalArms],
  policies: [{ use: "greedy" }, { use: "knowledge-gradient" }],
  budget: 10,
  runs: 300,
};
const resultOf = (changes) => compare({ ...experiment, ...changes }).results[0];

test("one experiment on two normal arms is worth 1/(2√π), within its standard error", () => {
  const { policies } = resultOf({ policies: [{ use: "random" }], budget: 1, runs: 4000 });
  const { mean, standardError } = policies[0].figures["final-reward"];
  expect(Math.abs(mean - 0.5 / Math.sqrt(Math.PI))).toBeLessThan(3 * standardError);
  expect(standardError).toBeCloseTo(Math.sqrt((1 - 0.25 / Math.PI) / 4000), 3);
});

test("policies meet the same truths and noise, however much chance they use themselves", () => {
  const plain = scripted("plain", ({ step }) => step % 2);
  const wasteful = scripted("wasteful", ({ step }, random) => (random.uniform(), step % 2));
  const { policies, verdict } = resultOf({ policies: [plain, wasteful] });
  expect(policies[1].versusLeader).toMatchObject({ mean: 0, standardError: 0, separated: false });
  expect(verdict).toMatch(/cannot separate it from wasteful/);
});

test("a clear winner is named, with a paired interval and a curve that ends at its figure", () => {
  const { leader, policies, verdict, checkpoints } = resultOf({ runs: 1000 });
  const [best, other] = policies;
  expect(leader).toBe("knowledge-gradient");
  expect(verdict).toMatch(/beats greedy over 1,000 runs/);
  expect(other.versusLeader.interval[0]).toBeGreaterThan(0);
  expect(checkpoints).toHaveLength(10);
  expect(best.curve.at(-1).mean).toBeCloseTo(best.figures["opportunity-cost"].mean, 12);
  expect(other.sharesByRank[0]).toBeGreaterThan(best.sharesByRank[0]);
  expect(best.shares[0] + best.shares[1]).toBeCloseTo(1, 12);
});

test("paired intervals separate equal policies about one time in twenty", () => {
  const policies = [0, 1].map((index) => scripted(`only-${index}`, () => index));
  const trials = 400;
  let separated = 0;
  for (let seed = 0; seed < trials; seed++) {
    const metrics = [{ use: "cumulative-reward" }];
    const result = resultOf({ policies, metrics, budget: 1, runs: 8, seed });
    separated += result.policies[1].versusLeader.separated;
  }
  expect(Math.abs(separated / trials - 0.05)).toBeLessThan(3 * Math.sqrt(0.0475 / trials));
});

test("results do not depend on who plays which job, or in what order", () => {
  const [host, guest] = [1, 2].map(
    () => new Tournament(experiment, { registry: createRegistry() }),
  );
  for (const job of [...host.jobs.toReversed(), host.jobs[3]]) {
    host.accept(JSON.parse(JSON.stringify(guest.play(job))));
  }
  expect(host.finish().results).toEqual(compare(experiment).results);
});

test("a policy that throws is reported with its seed and step, and the others survive", () => {
  const fragile = scripted("fragile", ({ step }) => (step === 3 ? JSON.parse("{") : 0));
  const result = resultOf({ policies: [fragile, { use: "greedy" }], seed: 7 });
  expect(result.policies[1]).toMatchObject({
    failedRuns: 300,
    firstFailure: { seed: 7, run: 1, step: 4 },
  });
  expect(result.policies[0]).toEqual(
    resultOf({ policies: [{ use: "greedy" }], seed: 7 }).policies[0],
  );
  expect(result.verdict).toMatch(/fragile threw/);
});

test("a delayed outcome is told after that many more decisions, and all by the end", () => {
  const seen = [];
  const slow = problemOf(() => ({
    values: [0, 1],
    advance: () => ({ delay: 2 }),
    draw: (p) => p.index,
  }));
  const watcher = scripted("watcher", (s) => (seen.push(s.observations), Number(s.step === 4)), {
    ignoresPending: true,
  });
  const { policies } = resultOf({ problems: [slow], policies: [watcher], budget: 5, runs: 1 });
  expect(seen).toEqual([0, 0, 0, 1, 2]);
  expect(policies[0].figures["correct-selection"].mean).toBe(1);
});

test("a stopping rule ends runs early", () => {
  const stop = { use: "probability-best", atLeast: 0.8, draws: 200 };
  const { policies } = resultOf({ stop, metrics: [{ use: "experiments-used" }], runs: 20 });
  expect(policies[0].figures["experiments-used"].mean).toBeLessThan(8);
});

test.each([
  [
    { policies: [{ use: "greedy" }, { use: "ucb", theta: -1 }] },
    /policies\[1\].*policy.theta is -1/,
  ],
  [{ policies: [{ use: "kl-ucb" }] }, /policies\[0\] on problems\[0\]/],
  [{ metrics: [{ use: "oportunity-cost" }] }, /metrics\[0\].use.*Did you mean "opportunity-cost"/],
  [{ metrics: [{ use: "time-per-decision" }] }, /reads the clock/],
  [{ runs: 0 }, /runs is 0/],
  [{ polices: [] }, /Did you mean "policies"/],
])("a fault is found before the first run: %j", (changes, message) => {
  const onProgress = () => expect.unreachable();
  expect(() => compare({ ...experiment, ...changes }, { onProgress })).toThrow(message);
});
