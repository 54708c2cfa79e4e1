import {
  betaBernoulli,
  createLearner,
  decisionTree,
  knowledgeGradient,
  treeValues,
} from "optilearn";
import { expect, test } from "vitest";
import { assetSale } from "./asset-sale.fixture.js";

const tooLarge = expect.objectContaining({ code: "limit-exceeded" });

test("values a discounted stopping problem as its reservation prices do", () => {
  let waiting = 0.9;
  for (let days = 1; days <= 6; days++) {
    const expected = [
      { decision: "sell", value: expect.closeTo(2, 12) },
      { decision: "wait", value: expect.closeTo(waiting, 12) },
    ];
    expect(treeValues(assetSale(days))).toEqual(expected);
    expect(treeValues(assetSale(Infinity), { depth: days })).toEqual(expected);
    waiting = (0.9 * (Math.max(1, waiting) + Math.max(2, waiting) + 6)) / 3;
  }
  expect(treeValues(assetSale(0))).toEqual([]);
  expect(() => treeValues(assetSale(2), { depth: 0 })).toThrow(/depth/);
});

test("refuses a vast tree before searching it", () => {
  let visits = 0;
  const model = { ...assetSale(9), isFinal: () => false, contribution: () => visits++ };
  expect(() => treeValues(model, { depth: 10 })).toThrow(tooLarge);
  expect(visits).toBe(0);
  expect(() => treeValues(assetSale(Infinity))).toThrow(tooLarge);
  const study = { alternatives: 10, belief: betaBernoulli(), policy: decisionTree({ depth: 9 }) };
  expect(() => createLearner(study)).toThrow(/at most 5, not 9.*rollout/);
  expect(createLearner({ ...study, budget: 2 }).ask().propensity).toBeGreaterThan(0);
});

const [alpha, beta] = [
  [2, 3, 1],
  [2, 4, 1],
];
const rows = (study) =>
  createLearner({ alternatives: 3, belief: betaBernoulli({ alpha, beta }), ...study }).explain();

test.each(["maximize", "minimize"])("one level is the knowledge gradient: %s", (goal) => {
  const best = goal === "maximize" ? 0.5 : -3 / 7;
  expect(
    rows({ goal, policy: decisionTree({ depth: 4 }), budget: 1 }).map(({ score }) => score),
  ).toEqual(
    rows({ goal, policy: knowledgeGradient() }).map(({ score }) =>
      expect.closeTo(best + score, 12),
    ),
  );
});

test("two cumulative levels are a pull and then the best mean", () => {
  const means = alpha.map((a, i) => a / (a + beta[i]));
  const expected = means.map((p, i) => {
    const then = (k) =>
      Math.max(...means.map((m, j) => (i === j ? (alpha[i] + k) / (alpha[i] + beta[i] + 1) : m)));
    return expect.closeTo(p + p * then(1) + (1 - p) * then(0), 12);
  });
  expect(
    rows({ policy: decisionTree(), objective: "cumulative" }).map(({ score }) => score),
  ).toEqual(expected);
});
