import { normalPdf } from "@optilearn/math";
import {
  betaBernoulli,
  correlatedNormal,
  createLearner,
  createRandom,
  defineBelief,
  finiteOutcomes,
  independentKg,
  knowledgeGradient,
  nextMeans,
  normal,
  outcomeDraws,
} from "optilearn";
import { describe, expect, test } from "vitest";
import { restricted, rowsOf, scoresOf } from "./scores.fixture.js";

const objectives = ["highest-mean", "squared-error", "largest-absolute"];
const coins = { alpha: [4, 4, 5, 3], beta: [4, 3, 4, 3.2] };

/** The coins, with nothing but a list of the means after one toss. */
const listedCoins = defineBelief({
  id: "listed-coins",
  summary: "Lists its next means.",
  options: {},
  offers: [nextMeans],
  create(_, setup) {
    const belief = betaBernoulli.create(coins, setup);
    return Object.assign(belief, {
      forEachNextMeans(i, _repeats, visit) {
        const [alpha, total] = [coins.alpha[i], coins.alpha[i] + coins.beta[i]];
        visit(alpha / total, belief.means.with(i, (alpha + 1) / (total + 1)));
        visit(1 - alpha / total, belief.means.with(i, alpha / (total + 1)));
      },
    });
  },
});

function byQuadrature(mean, covariance, noiseVariance, objective, sign) {
  const worth = {
    "highest-mean": (means) => Math.max(...means.map((m) => sign * m)),
    "largest-absolute": (means) => Math.max(...means.map(Math.abs)),
    "squared-error": (means) => means.reduce((sum, m, j) => sum + (m - mean[j]) ** 2, 0),
  }[objective];
  return covariance.map((row, i) => {
    const step = 1e-3;
    let sum = 0;
    for (let z = -8; z < 8; z += step) {
      const next = mean.map((m, j) => m + (z * row[j]) / Math.sqrt(row[i] + noiseVariance));
      sum += step * normalPdf(z) * (worth(next) - worth(mean));
    }
    return sum;
  });
}

describe.each(["maximize", "minimize"])("%s", (goal) => {
  test.each(objectives)("listed and enumerated outcomes are exact: %s", (objective) => {
    const policy = knowledgeGradient({ objective });
    const exact = scoresOf(4, betaBernoulli(coins), policy, { goal });
    expect(Math.max(...exact)).toBeGreaterThan(0);
    for (const belief of [listedCoins(), restricted(betaBernoulli, coins, [finiteOutcomes])]) {
      for (const [i, row] of rowsOf(4, belief, policy, { goal }).entries()) {
        expect(row.score).toBeCloseTo(exact[i], 14);
        expect(row.probability).toBeDefined();
      }
    }
  });

  test.each(objectives)("repeats of finite outcomes are sampled: %s", (objective) => {
    const draws = 3000;
    const policy = knowledgeGradient({ objective, repeats: 4, draws });
    const exact = rowsOf(4, betaBernoulli(coins), policy, { goal });
    const sampled = rowsOf(4, restricted(betaBernoulli, coins, [finiteOutcomes]), policy, { goal });
    for (const [i, { score, sd }] of exact.entries()) {
      const spread = objective === "squared-error" ? sd * sd : sd;
      expect(Math.abs(sampled[i].score - score)).toBeLessThan((3 * spread) / Math.sqrt(draws));
      expect(sampled[i].probability).toBeUndefined();
    }
  });

  test.each(objectives)("normal beliefs agree with quadrature: %s", (objective) => {
    const random = createRandom(objective + goal);
    for (const size of [1, 4]) {
      const list = () => Array.from({ length: size }, () => 2 * random.uniform() - 1);
      const mean = list();
      const factors = mean.map(list);
      const full = factors.map((a) => factors.map((b) => a.reduce((s, x, k) => s + x * b[k], 0)));
      const diagonal = full.map((row, i) => row.map((x, j) => (i === j ? x : 0)));
      for (const [belief, covariance] of [
        [correlatedNormal({ mean, covariance: full }), full],
        [normal({ mean, sd: full.map((row, i) => Math.sqrt(row[i])) }), diagonal],
      ]) {
        const scores = scoresOf(size, belief, knowledgeGradient({ objective, repeats: 2 }), {
          goal,
        });
        const expected = byQuadrature(
          mean,
          covariance,
          1 / 2,
          objective,
          goal === "maximize" ? 1 : -1,
        );
        scores.forEach((score, i) => expect(score).toBeCloseTo(expected[i], 6));
      }
    }
  });
});

test("Monte Carlo still ranks the alternatives when no draw changes the leader", () => {
  const options = { mean: [0, 4, 2, 10], sd: [1, 1, 1, 0.1], noiseSd: 1 };
  const rank = (scores) => [0, 1, 2, 3].sort((a, b) => scores[b] - scores[a]);
  const sampled = scoresOf(4, restricted(normal, options, [outcomeDraws]), knowledgeGradient());
  expect(rank(sampled)).toEqual([1, 2, 0, 3]);
});

test.each([knowledgeGradient, independentKg])("unequal costs divide the gains", (policy) => {
  const belief = normal({ sd: [2, 1] });
  const priced = [
    { id: "dear", cost: 10 },
    { id: "cheap", cost: 2 },
  ];
  const plain = scoresOf(2, belief, knowledgeGradient());
  expect(scoresOf(priced, belief, policy({ perCost: false }))).toEqual(plain);
  const scores = scoresOf(priced, belief, policy());
  expect(scores[0]).toBeCloseTo(plain[0] / 10, 14);
  expect(scores[1]).toBeCloseTo(plain[1] / 2, 14);
  expect(createLearner({ alternatives: priced, belief, policy: policy() }).ask().alternative).toBe(
    "cheap",
  );
});

test("a dear newcomer makes costs count", () => {
  const learner = createLearner({ alternatives: 2, belief: normal(), policy: knowledgeGradient() });
  learner.abandon(learner.ask().id);
  learner.add({ id: "dear", cost: 100 }, { sd: 3 });
  expect(learner.ask().alternative).not.toBe("dear");
});

test("independent-kg ignores correlations", () => {
  const mean = [0, 1];
  const belief = correlatedNormal({
    mean,
    covariance: [
      [4, 1.9],
      [1.9, 1],
    ],
  });
  const expected = scoresOf(2, normal({ mean, sd: [2, 1] }), knowledgeGradient({ repeats: 3 }));
  scoresOf(2, belief, independentKg({ repeats: 3 })).forEach((score, i) =>
    expect(score).toBeCloseTo(expected[i], 14),
  );
});
