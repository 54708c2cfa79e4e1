import { correlatedNormal, createRandom, linear, normal, thompson } from "optilearn";
import { choleskyInPlace, dot, drawNormal, invertFromCholesky } from "@optilearn/math";
import { expect, test } from "vitest";
import { described, learnerOf, rowsOf } from "./regression.fixture.js";

/** Batch Bayesian regression from a standard normal prior, by inverting the precision. */
function batch(data, noiseVariance) {
  const d = data[0].x.length;
  const precision = new Float64Array(d * d).map((_, k) => (k % (d + 1) === 0 ? 1 : 0));
  const moment = new Float64Array(d);
  for (const { x, y } of data) {
    for (let i = 0; i < d; i++) {
      moment[i] += (x[i] * y) / noiseVariance;
      for (let j = 0; j < d; j++) precision[i * d + j] += (x[i] * x[j]) / noiseVariance;
    }
  }
  choleskyInPlace(precision, d);
  const covariance = invertFromCholesky(precision, d);
  return (x) => {
    const spread = x.map((_, i) => dot(covariance.subarray(i * d, i * d + d), x));
    return { mean: dot(spread, moment), sd: Math.sqrt(dot(spread, x)) };
  };
}

test("equals batch regression, with categories and contexts that appear late", () => {
  const items = [0.5, -1, 2, 1].map((size, i) => ({ size, colour: "aabc"[i] }));
  const expand = ({ size, colour }, { hour, day }) => {
    const own = [size, ...[..."abc"].map((level) => Number(colour === level))];
    const terms = [hour, ...[..."xyz"].map((level) => Number(day === level))];
    return [...own, ...terms.flatMap((term) => [...own, 1].map((value) => value * term))];
  };
  const learner = learnerOf(described(items.slice(0, 3)), linear({ noiseSd: 0.5 }));
  const random = createRandom(1);
  const data = [];
  for (let round = 0; round < 10; round++) {
    if (round === 4) learner.add(described(items)[3]);
    const contexts = [0, 1, 2].map((k) => ({ hour: drawNormal(random), day: "xyx"[k] }));
    const among = [String(round % (round < 4 ? 3 : 4))];
    const decisions = contexts.map((context) => learner.ask({ context, among }));
    for (const k of [1, 0, 2]) {
      const y = drawNormal(random);
      learner.tell(decisions[k].id, y);
      data.push({ x: expand(items[among[0]], contexts[k]), y });
    }
  }
  const predict = batch(data, 0.25);
  for (const context of [{ day: "y", hour: 0.3 }, { hour: -1, day: "z" }, undefined]) {
    for (const [i, row] of rowsOf(learner, context).entries()) {
      const { mean, sd } = predict(expand(items[i], context ?? { hour: 0 }));
      expect(row.mean).toBeCloseTo(mean, 10);
      expect(row.sd).toBeCloseTo(sd, 10);
    }
  }
});

test.each(["maximize", "minimize"])("a singular prior gives the correlated result: %s", (goal) => {
  const rows = [-1, 0, 0.5, 2].map((x) => [1, x, x * x]);
  const loadings = [
    [1, 0],
    [0.5, 1],
    [1.5, 1],
  ];
  const covariance = loadings.map((a) => loadings.map((b) => dot(a, b)));
  const mean = [0.1, -0.2, 0.3];
  const induced = {
    mean: rows.map((x) => dot(x, mean)),
    covariance: rows.map((x) =>
      rows.map((y) =>
        dot(
          x,
          covariance.map((row) => dot(row, y)),
        ),
      ),
    ),
  };
  const observations = [
    { alternative: "0", outcome: 0.4 },
    { alternative: "2", outcome: { successes: 2, trials: 5 } },
  ];
  const [ours, theirs] = [linear({ mean, covariance }), correlatedNormal(induced)].map((belief) =>
    rowsOf(learnerOf(described(rows), belief, { observations, goal })),
  );
  for (const [i, row] of theirs.entries()) {
    for (const key of ["mean", "sd", "score"]) expect(ours[i][key]).toBeCloseTo(row[key], 10);
  }
});

test("stays exact over many updates of nearly parallel features", () => {
  const learner = learnerOf(
    described([
      [1, 1],
      [1, 1 + 1e-7],
    ]),
    linear({ covariance: 1e8 }),
  );
  for (let step = 0; step < 50_000; step++) learner.observe("0", 3);
  expect(rowsOf(learner)[0].sd * Math.sqrt(50_000)).toBeCloseTo(1, 7);
});

test("a value measured without noise is not moved again", () => {
  const learner = learnerOf(
    described([
      [0.3, 0.7],
      [1, -2],
    ]),
    linear({ noiseSd: 0 }),
  );
  learner.observe("0", 1);
  const estimates = () => rowsOf(learner).map(({ mean, sd }) => [mean, sd]);
  const before = estimates();
  learner.observe("0", 2);
  expect(estimates()).toEqual(before);
});

test("named arms learn which suits each context, which no context-free belief can", () => {
  const [contextual, blind] = [linear(), normal()].map((belief) => {
    const learner = learnerOf(2, belief, { policy: thompson() });
    const random = createRandom(2);
    let right = 0;
    for (let step = 0; step < 500; step++) {
      const x = random.uniform() < 0.5 ? -1 : 1;
      const { id, alternative } = learner.ask({ context: [x] });
      const value = alternative === "0" ? x : -x;
      learner.tell(id, value + drawNormal(random));
      if (value > 0) right++;
    }
    return right / 500;
  });
  expect(contextual).toBeGreaterThan(0.95);
  expect(blind).toBeLessThan(0.6);
});

test("refuses a prior of the wrong size, and too many coefficients", () => {
  expect(() => learnerOf(3, linear({ mean: [1, 2] }))).toThrow(/mean is a list of 2.*3 coeff/);
  expect(() => learnerOf(2001, linear())).toThrow(/limit of 2000/);
  const learner = learnerOf(100, linear());
  const before = learner.snapshot();
  expect(() => learner.ask({ context: Array(30).fill(1) })).toThrow(/3130 coefficients/);
  expect(learner.snapshot()).toEqual(before);
});

test("a caller may reuse one array for every context", () => {
  const learner = learnerOf(1, linear());
  const context = [1];
  const { id } = learner.ask({ context });
  context[0] = -1;
  learner.tell(id, 4);
  expect(rowsOf(learner, context)[0].mean).toBeCloseTo(-1, 12);
  context[0] = 1;
  expect(rowsOf(learner, context)[0].mean).toBeCloseTo(3, 12);
});
