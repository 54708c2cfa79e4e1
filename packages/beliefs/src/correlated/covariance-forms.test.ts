import { correlatedNormal, covarianceMatrix, createLearner, restoreLearner } from "optilearn";
import { expect, test } from "vitest";

const impossible = [
  [1, 1, 0],
  [1, 1, 1],
  [0, 1, 1],
];

test("the exponential kernel gives the figure of Optimal Learning, exercise 4.22", () => {
  const form = { kernel: "exponential", sd: 400, lengthScale: 1 / 0.03 };
  expect(covarianceMatrix(form, 31)[20][30] / 400 ** 2).toBeCloseTo(0.7408, 4);
});

test("each feature has its length scale, and unequal categories are one unit apart", () => {
  const form = { kernel: "squared-exponential", sd: [2, 3], lengthScale: { oven: 0.5, heat: 10 } };
  const features = [
    { heat: 100, oven: "gas" },
    { oven: "wood", heat: 110 },
  ];
  expect(covarianceMatrix(form, features)[0][1]).toBeCloseTo(6 * Math.exp(-2.5), 14);
});

test("subsets covary by the members that they share", () => {
  expect(covarianceMatrix({ memberSd: 2, ownSd: 1 }, impossible)).toEqual([
    [9, 8, 4],
    [8, 13, 8],
    [4, 8, 9],
  ]);
});

test("a repair is the nearest valid matrix, by a search along the boundary", () => {
  // By symmetry the answer has entries a, a and b, and it is singular where b = 2a² − 1.
  const distance = (a) => 2 * (a - 1) ** 2 + (2 * a * a - 1) ** 2;
  let best = 0;
  for (let a = 0; a < 1; a += 1e-6) if (distance(a) < distance(best)) best = a;
  const repaired = covarianceMatrix({ correlation: impossible, repair: true }, 3);
  expect(repaired[0][1]).toBeCloseTo(best, 5);
  expect(repaired[0][2]).toBeCloseTo(2 * best * best - 1, 5);
  expect(covarianceMatrix(repaired, 3)).toEqual(repaired);
});

const kernel = { kernel: "matern-5/2", lengthScale: 2, sd: 3 };
const subsets = { memberSd: 1, ownSd: 0.5 };
const all = impossible.map((features, i) => ({ id: `a${i}`, features }));
const full = covarianceMatrix(kernel, impossible);
const observations = [2, 3, -1].map((outcome, k) => ({ alternative: `a${k % 2}`, outcome }));

test.each([
  [kernel, kernel, undefined],
  [subsets, subsets, undefined],
  [full, full.slice(0, 2).map((r) => r.slice(0, 2)), { sd: 3, covariances: full[2].slice(0, 2) }],
])("a latecomer is as if it had always been there (%#)", (whole, part, prior) => {
  const start = (alternatives, covariance) =>
    createLearner({
      alternatives,
      belief: correlatedNormal({ covariance }),
      observations,
      seed: 1,
    });
  const [early, late] = [start(all, whole), start(all.slice(0, 2), part)];
  late.add(all[2], prior);
  const twin = restoreLearner(JSON.parse(JSON.stringify(late.snapshot())));
  for (const learner of [early, late, twin]) learner.observe("a2", 1);
  for (const { id } of all) {
    expect(late.estimate(id).mean).toBeCloseTo(early.estimate(id).mean, 12);
    expect(late.estimate(id).sd).toBeCloseTo(early.estimate(id).sd, 12);
  }
  expect(twin.snapshot()).toEqual(late.snapshot());
});

test("relocation is as if the alternative had begun there, whenever the belief is read", () => {
  const make = (xs) => {
    const belief = correlatedNormal.create(
      { mean: 0, noiseSd: 1, covariance: kernel },
      {
        alternatives: { size: 3, features: (i) => [xs[i]] },
        perAlternative: (_, value) => new Float64Array(3).fill(value),
      },
    );
    belief.observe(0, 2);
    return belief;
  };
  const moved = make([0, 5, 9]);
  moved.relocate(1, [1]);
  expect(moved.means[1]).toBeGreaterThan(1);
  moved.relocate(2, [-2]);
  expect(moved.save()).toEqual(make([0, 1, -2]).save());
});

test.each([
  [{ correlation: impossible }, /smallest eigenvalue is -0.414/],
  [{ kernel: "exponential" }, /lengthScale is missing/],
  [{ kernel: "exponential", lengthScale: [1, 2] }, /does not match the features/],
  [{ memberSd: 1, sd: 1 }, /sd does not go with memberSd/],
  [{ memberSd: 1 }, /needs alternatives whose features/],
  [{}, /names no recipe/],
])("refuses %j", (form, message) => {
  expect(() => covarianceMatrix(form, 3)).toThrow(message);
});
