import { createRandom, drawNormal, logBeta } from "@optilearn/math";
import { createLearner } from "optilearn";
import { expect, test } from "vitest";
import { NormalHierarchy } from "./normal-hierarchy.js";
import { allowingEquals, mixtureMoments, spreadGrid } from "./spread-grid.js";

/** Each alternative's moments, from nodes that have a log weight and its moments given the node. */
function integrate(nodes) {
  const top = Math.max(...nodes.map(({ log }) => log));
  const sum = (of) => nodes.reduce((total, node) => total + Math.exp(node.log - top) * of(node), 0);
  const mass = sum(() => 1);
  return nodes[0].given.map((_, i) => {
    const mean = sum(({ given }) => given[i].mean) / mass;
    return {
      mean,
      sd: Math.sqrt(sum(({ given }) => given[i].variance + (given[i].mean - mean) ** 2) / mass),
    };
  });
}

test("the normal hierarchy is what integrating over its level gives", () => {
  const estimates = Float64Array.of(1.4, -0.3, 0.2, 0);
  const variances = Float64Array.of(0.3, 0.1, 1, Infinity);
  const grid = spreadGrid(0.05, 0.4, 3, 7);
  const nodes = grid.sds.flatMap((sd, g) =>
    Array.from({ length: 3001 }, (_, k) => {
      const level = (k - 1500) / 100;
      let log = grid.logPriors[g];
      const given = Array.from(estimates, (y, i) => {
        const total = sd * sd + variances[i];
        if (total < Infinity) log -= ((y - level) ** 2 / total + Math.log(total)) / 2;
        const variance = 1 / (1 / (sd * sd) + 1 / variances[i]);
        return { mean: variance * (level / (sd * sd) + y / variances[i]), variance };
      });
      return { log, given };
    }),
  );
  const hierarchy = new NormalHierarchy(estimates, variances, grid);
  const got = mixtureMoments(
    hierarchy.weights,
    4,
    (g, i) => hierarchy.meanAt(g, i),
    (g, i) => hierarchy.varianceAt(g, i),
  );
  for (const [i, { mean, sd }] of integrate(nodes).entries()) {
    expect(got.means[i]).toBeCloseTo(mean, 8);
    expect(Math.sqrt(got.variances[i])).toBeCloseTo(sd, 8);
  }
});

test.each([
  [
    [
      [12, 1000],
      [19, 1100],
      [7, 900],
      [1, 40],
    ],
  ],
  [
    [
      [3, 10],
      [9, 12],
      [1, 8],
      [5, 9],
    ],
  ],
  [
    [
      [20_000, 1e6],
      [20_400, 1e6],
      [190, 1e4],
    ],
  ],
  [
    [
      [0, 300],
      [0, 200],
      [2, 250],
    ],
  ],
])("pooled rates of %j are within a fifth of an sd of a fine integration", (counts) => {
  const { sds, logPriors } = allowingEquals(spreadGrid(0.01, 0.55, 2, 12), 0.05);
  const nodes = sds.flatMap((sd, g) =>
    Array.from({ length: 6001 }, (_, k) => {
      const level = 1 / (1 + Math.exp(12 - k / 300));
      const [alpha, beta] = [1 / (sd * sd * (1 - level)), 1 / (sd * sd * level)];
      let log = logPriors[g] + Math.log(level * (1 - level)) / 2;
      const given = counts.map(([s, n]) => {
        log += logBeta(alpha + s, beta + n - s) - logBeta(alpha, beta);
        const mean = (alpha + s) / (alpha + beta + n);
        return { mean, variance: (mean * (1 - mean)) / (alpha + beta + n + 1) };
      });
      return { log, given };
    }),
  );
  const observations = counts.map(([successes, trials], i) => ({
    alternative: `${i}`,
    outcome: { successes, trials },
  }));
  const learner = createLearner({
    alternatives: counts.length,
    belief: { use: "pooled-bernoulli" },
    observations,
  });
  for (const [i, { mean, sd }] of integrate(nodes).entries()) {
    const got = learner.estimate(`${i}`);
    expect(Math.abs(got.mean - mean) / sd).toBeLessThan(0.2);
    expect(Math.abs(got.sd / sd - 1)).toBeLessThan(0.2);
  }
});

test.each(["pooled-normal", "zero-inflated"])(
  "%s ends at the plain averages, whatever the tails",
  (use) => {
    const random = createRandom(1);
    // The first has the higher median amount and the higher chance of one; the second has the higher mean.
    const draws = [
      () => (random.uniform() < 0.2 ? 10 : 0),
      () => (random.uniform() < 0.1 ? (random.uniform() < 0.1 ? 290 : 1) : 0),
    ];
    const learner = createLearner({ alternatives: 2, belief: { use }, history: false });
    for (const [i, draw] of draws.entries()) {
      const outcomes = Array.from({ length: 40_000 }, draw);
      for (const outcome of outcomes) learner.observe(`${i}`, outcome);
      const mean = outcomes.reduce((sum, y) => sum + y) / outcomes.length;
      const error =
        Math.sqrt(outcomes.reduce((sum, y) => sum + (y - mean) ** 2, 0)) / outcomes.length;
      const got = learner.estimate(`${i}`);
      expect(Math.abs(got.mean - mean) / error).toBeLessThan(0.7);
      expect(got.sd / error).toBeGreaterThan(0.9);
    }
    expect(learner.recommend().alternative).toBe("1");
  },
);

test("a newcomer is taken to be like the others, and takes no prior", () => {
  const random = createRandom(2);
  const learner = createLearner({ alternatives: 8, belief: { use: "pooled-normal" } });
  for (let k = 0; k < 400; k++) learner.observe(`${k % 8}`, 500 + 2 * (k % 8) + drawNormal(random));
  expect(() => learner.add("new", { mean: 0 })).toThrow(/leave its prior out/);
  learner.add("new");
  const { mean, sd } = learner.estimate("new");
  expect(mean).toBeCloseTo(507, 0);
  // The eight values have an sd of 4.9.
  expect(sd > 4.9 && sd < 8).toBe(true);
});
