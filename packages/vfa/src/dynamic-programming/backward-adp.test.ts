import { createLearner } from "optilearn";
import { expect, test } from "vitest";

const alternatives = ["a", "b", "c"];
const prior = { alpha: [1, 6, 1], beta: [1, 5, 2] };
const scoresOf = (study) =>
  createLearner({ alternatives, ...study })
    .explain()
    .map(({ score }) => score);

/** A policy's exact expected objective, over every outcome and tie. */
function worth(use, objective, budget) {
  const known = new Map();
  function value(alpha, beta, left) {
    const means = alpha.map((a, i) => a / (a + beta[i]));
    if (left === 0) return objective === "final" ? Math.max(...means) : 0;
    const key = String([alpha, beta]);
    if (known.has(key)) return known.get(key);
    const scores = scoresOf({
      belief: { use: "beta-bernoulli", alpha, beta },
      policy: { use },
      objective,
      budget: left,
    });
    const tied = [0, 1, 2].filter((i) => scores[i] === Math.max(...scores));
    const values = tied.map((i) => {
      const won =
        value(alpha.with(i, alpha[i] + 1), beta, left - 1) + (objective === "final" ? 0 : 1);
      return means[i] * won + (1 - means[i]) * value(alpha, beta.with(i, beta[i] + 1), left - 1);
    });
    known.set(key, values.reduce((a, b) => a + b) / tied.length);
    return known.get(key);
  }
  return value(prior.alpha, prior.beta, budget);
}

test.each(["final", "cumulative"])(
  "closes most of the gap from greedy to optimal: %s",
  (objective) => {
    const [greedy, fitted, optimal] = ["greedy", "backward-adp", "bellman"].map((use) =>
      worth(use, objective, 10),
    );
    expect(fitted).toBeLessThanOrEqual(optimal + 1e-12);
    expect(fitted).toBeGreaterThan((greedy + optimal) / 2);
  },
);

test("follows a change of units and of goal", () => {
  const study = { policy: { use: "backward-adp" }, budget: 6 };
  const plain = scoresOf({
    ...study,
    belief: { use: "normal", mean: [0, 1, 0.5], sd: [2, 1, 0], noiseSd: 1 },
  });
  const scaled = scoresOf({
    ...study,
    belief: { use: "normal", mean: [5, 15, 10], sd: [20, 10, 0], noiseSd: 10 },
  });
  expect(scaled).toEqual(plain.map((score) => expect.closeTo(5 + 10 * score, 8)));
  const least = scoresOf({
    ...study,
    goal: "minimize",
    belief: { use: "normal", mean: [0, -1, -0.5], sd: [2, 1, 0], noiseSd: 1 },
  });
  for (const scores of [plain, least]) expect(scores.indexOf(Math.max(...scores))).toBe(0);
});
