import { kernelRegression, normal } from "optilearn";
import { expect, test } from "vitest";
import { described, learnerOf, rowsOf } from "./regression.fixture.js";

const line = described(Array.from({ length: 11 }, (_, i) => [10 * i]));
const observations = [
  { alternative: "0", outcome: 3 },
  { alternative: "0", outcome: 2 },
  { alternative: "2", outcome: -1 },
];

test("a tiny bandwidth gives independent normal values", () => {
  const prior = { mean: 1, sd: 2, noiseSd: 0.5 };
  const [ours, theirs] = [kernelRegression({ ...prior, bandwidth: 0.01 }), normal(prior)].map(
    (belief) => rowsOf(learnerOf(line, belief, { observations })),
  );
  for (const [i, row] of theirs.entries()) {
    for (const key of ["mean", "sd", "score"]) expect(ours[i][key]).toBeCloseTo(row[key], 10);
  }
});

test("single outcomes, with noise as wide as the prior, get the Gaussian kernel's weights", () => {
  const belief = kernelRegression({ bandwidth: 15 });
  const rows = rowsOf(learnerOf(line, belief, { observations: observations.slice(1) }));
  for (const [i, { mean }] of rows.entries()) {
    const [a, b] = [0, 20].map((x) => Math.exp(-0.5 * ((10 * i - x) / 15) ** 2));
    expect(mean).toBeCloseTo((2 * a - b) / (1 + a + b), 12);
  }
});

test("doubt grows with distance, however much is known of one place", () => {
  const learner = learnerOf(line, kernelRegression());
  learner.observe("0", { successes: 9e5, trials: 1e6 });
  learner.observe("1", 0);
  const rows = rowsOf(learner);
  expect(rows[0].mean).toBeCloseTo(0.9, 4);
  for (let i = 1; i < rows.length; i++) expect(rows[i].sd).toBeGreaterThanOrEqual(rows[i - 1].sd);
  expect(rows[1].sd).toBeGreaterThan(0.25);
  expect(rows[10].sd).toBeCloseTo(1, 3);
});

test("refuses alternatives without features, and bandwidths that do not match them", () => {
  expect(() => learnerOf(3, kernelRegression())).toThrow(/have none/);
  expect(() => learnerOf(line, kernelRegression({ bandwidth: [1, 2] }))).toThrow(/list of 2/);
});
