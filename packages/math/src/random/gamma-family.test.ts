import { expect, test } from "vitest";
import {
  betaCdf,
  betaQuantile,
  gammaCdf,
  gammaQuantile,
  studentCdf,
  studentQuantile,
} from "../index.js";
import { expectDistribution, LEVELS } from "./fit.fixture.js";
import {
  drawBeta,
  drawDirichlet,
  drawExponential,
  drawGamma,
  drawStudentT,
} from "./gamma-family.js";
import { createRandom } from "./stream.js";

test("exponential", () => {
  const random = createRandom(1);
  expectDistribution(
    () => drawExponential(random),
    (x) => 1 - Math.exp(-x),
    [0.01, 1, 6],
  );
});

test.each([1e-300, 1e-3, 0.4, 1, 6, 1e9, 1e18])("gamma of shape %d", (shape) => {
  const random = createRandom(shape);
  const points = LEVELS.map((p) => Math.max(1e-300, gammaQuantile(p, shape)));
  expectDistribution(
    () => drawGamma(random, shape),
    (x) => gammaCdf(x, shape),
    points,
  );
});

test.each([
  [1e-3, 1e-3],
  [1e-3, 1e9],
  [0.5, 3],
  [1, 1],
  [20, 980],
  [1e9, 1e9],
])("beta of shapes %d and %d, alone and as a Dirichlet's share", (a, b) => {
  const random = createRandom(a + b);
  const points = LEVELS.map((p) => Math.min(1 - 1e-9, Math.max(1e-300, betaQuantile(p, a, b))));
  const cdf = (x: number): number => betaCdf(x, a, b);
  expectDistribution(() => drawBeta(random, a, b), cdf, points);
  const shares = new Float64Array(3);
  const share = (): number => {
    drawDirichlet(random, [b / 4, a, (3 * b) / 4], shares);
    return shares[1]!;
  };
  expectDistribution(share, cdf, points);
});

test.each([1e-300, 1e-320])("a beta of shapes near %d is a weighted coin", (shape) => {
  const random = createRandom(2);
  expectDistribution(
    () => drawBeta(random, shape, 3 * shape),
    () => 0.75,
    [0, 0.999],
  );
});

test.each([0.1, 1, 5, 1e9, Infinity])("Student t with %d degrees", (degrees) => {
  const random = createRandom(3);
  const points = LEVELS.map((p) => studentQuantile(p, degrees));
  expectDistribution(
    () => drawStudentT(random, degrees),
    (t) => studentCdf(t, degrees),
    points,
  );
});

test("refuses a shape that is not positive", () => {
  expect(() => drawGamma(createRandom(1), NaN)).toThrow("shape must be positive");
});
