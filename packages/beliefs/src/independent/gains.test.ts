import { logBeta, logExpectedExcess, logGamma, logStudentPdf } from "@optilearn/math";
import { createRandom, exactGain } from "optilearn";
import { describe, expect, test } from "vitest";
import { integrate, integrateBetween, learnerOf, viewOf } from "./beliefs.fixture.js";
import { logBetaBinomialGain } from "./beta-binomial-gain.js";
import { logStudentGain } from "./student-gain.js";

const random = createRandom(3);
const between = (low, high) => low + (high - low) * random.uniform();
const pair = (low, high) => [between(low, high), between(low, high)];
const past = (next, mean, c) => Math.max(0, mean <= c ? next - c : c - next);
const logGainOf = (belief, c, repeats) => viewOf(belief).use(exactGain).logGain(0, c, repeats);

function urnGain(row, values, c, repeats) {
  const total = (counts) => counts.reduce((a, b) => a + b);
  const mean = (counts) => total(counts.map((n, k) => n * values[k])) / total(counts);
  const grown = (counts, k) => counts.map((n, j) => n + Number(j === k));
  const tree = (counts, left) =>
    left === 0
      ? past(mean(counts), mean(row), c)
      : total(counts.map((n, k) => n * tree(grown(counts, k), left - 1))) / total(counts);
  return tree(row, repeats);
}

function poissonGain({ shape: a, rate: b }, m, c, r) {
  let sum = 0;
  for (let k = 0; k < 2000; k++) {
    const logWays = logGamma(a + k) - logGamma(a) - logGamma(k + 1);
    const chance = Math.exp(logWays + a * Math.log(b / (b + r)) + k * Math.log(r / (b + r)));
    sum += chance * past((a + k) / (b + r), m, c);
  }
  return sum;
}

function transientGain({ sd, noiseSd, decay, driftSd }, m, c, r) {
  let [variance, learnt] = [sd ** 2, 0];
  for (let n = 0; n < r; n++) {
    const fall = variance ** 2 / (variance + noiseSd ** 2);
    learnt = decay ** 2 * (learnt + fall);
    variance = decay ** 2 * (variance - fall) + driftSd ** 2;
  }
  const z = (decay ** r * Math.abs(m - c)) / Math.sqrt(learnt);
  return Math.sqrt(learnt / (2 * Math.PI)) * integrate((x) => x * Math.exp(-((x + z) ** 2) / 2));
}

const families = {
  "normal-gamma": {
    options: () => ({
      mean: pair(-3, 3),
      strength: pair(1, 9),
      shape: pair(1, 6),
      rate: pair(0.1, 3),
    }),
    gain({ strength, shape, rate }, m, c, r) {
      const averageScale = Math.sqrt((rate / shape) * (1 / strength + 1 / r));
      const s = (averageScale * r) / (strength + r);
      return s * integrate((x) => x * Math.exp(logStudentPdf(x + Math.abs(m - c) / s, 2 * shape)));
    },
  },
  "gamma-exponential": {
    options: () => ({ shape: pair(0.6, 6), rate: pair(1, 5) }),
    gain({ shape: a, rate: b }, m, c, r) {
      const density = (s) =>
        Math.exp((r - 1) * Math.log(s / b) - (a + r) * Math.log1p(s / b) - logBeta(a, r)) / b;
      const f = (s) => density(s) * past((a + r) / (b + s), m, c);
      const tie = (a + r) / c - b;
      return m <= c ? integrateBetween(0, tie, f) : integrate((s) => f(tie + s));
    },
  },
  "gamma-poisson": {
    options: () => ({ shape: pair(0.2, 6), rate: pair(1, 5) }),
    gain: poissonGain,
  },
  "pareto-uniform": {
    options: () => ({ shape: pair(2, 6), scale: pair(4, 6) }),
    gain({ shape: a, scale: b }, m, c, r) {
      const k = (a + r) / (a + r - 1);
      const f = (y) => ((a * r) / (a + r) / y) * (b / y) ** a * past(k * y, m, c);
      if (m <= c) return integrate((y) => f(c / k + y));
      return (a / (a + r)) * past(k * b, m, c) + integrateBetween(b, c / k, f);
    },
  },
  "dirichlet-multinomial": {
    options: () => ({
      concentration: [0, 1].map(() => [between(0.2, 3), ...pair(0.2, 3)]),
      values: random.uniform() < 0.5 ? [1.5, -0.5, 0] : [between(0, 1), ...pair(-2, 2)],
    }),
    gain: ({ concentration }, _m, c, r, { values }) => urnGain(concentration, values, c, r),
  },
  "transient-normal": {
    options: () => ({
      mean: pair(0, 1),
      sd: pair(0.5, 2),
      noiseSd: random.integer(3),
      decay: between(0.5, 1.1),
      driftSd: random.integer(2) * 0.3,
    }),
    gain: (own, m, c, r) => transientGain({ ...own, noiseSd: own.noiseSd || 1e-7 }, m, c, r),
  },
};

describe.each(Object.entries(families))("%s", (use, family) => {
  test.each(["maximize", "minimize"])("the gain matches an integral or a sum, to %s", (goal) => {
    for (let trial = 0; trial < 42; trial++) {
      const [options, repeats] = [family.options(), 1 + (trial % 7)];
      const policy = { use: "knowledge-gradient", repeats };
      const learner = learnerOf({ use, ...options }, { goal, policy });
      const rows = learner.explain();
      for (const [i, { mean, score }] of rows.entries()) {
        const own = Object.fromEntries(Object.entries(options).map(([k, v]) => [k, v[i] ?? v]));
        const expected = family.gain(own, mean, rows[1 - i].mean, repeats, options);
        expect(Math.abs(score - expected)).toBeLessThanOrEqual(1e-9 * expected);
      }
    }
  });
});

test.each([
  [{ use: "gamma-exponential", shape: 2, rate: 3 }, [-1, 0, 1, 5]],
  [{ use: "gamma-poisson", shape: 2, rate: 6 }, [-1, 0, 2 / 7]],
  [{ use: "pareto-uniform", shape: 3, scale: 2 }, [-1, 2, 8 / 3]],
  [{ use: "dirichlet-multinomial", values: [0, 1] }, [-1, 1 / 3, 2 / 3, 2]],
])("%o gains nothing against a threshold that it cannot cross", (belief, thresholds) => {
  for (const c of thresholds) expect(logGainOf(belief, c, 1)).toBe(-Infinity);
});

test.each(["gamma-exponential", "gamma-poisson"])("%s nears perfect information", (use) => {
  // With a unit exponential prior, E max(λ, c) = c + exp(−c).
  for (const c of [0.01, 0.7, 1, 3, 40]) {
    const perfect = Math.log(Math.exp(-c) - Math.max(0, 1 - c));
    expect(logGainOf({ use }, c, 1e12)).toBeCloseTo(perfect, 6);
  }
});

test("gains far below the smallest double keep their digits", () => {
  const [a, b, c] = [1e4, 1e4, 0.5];
  const oneWait = a * Math.log((b * c) / (a + 1)) + Math.log(c / (a + 1));
  expect(logGainOf({ use: "gamma-exponential", shape: a, rate: b }, c, 1)).toBeCloseTo(oneWait, 8);
  // The count is geometric, so E (K − k)⁺ = 2⁻ᵏ.
  expect(logGainOf({ use: "gamma-poisson" }, 2500.5, 1)).toBeCloseTo(-5001 * Math.LN2, 8);
  for (const z of [0, 3, 9.99, 10, 300]) {
    expect(logStudentGain(z, 1, 1e18)).toBeCloseTo(logExpectedExcess(-z, 1), 7);
  }
});

test("a Student gain with no mean is infinite", () => {
  expect(logGainOf({ use: "normal-gamma", shape: 0.5 }, 3, 1)).toBe(Infinity);
});

test("the Dirichlet gain of two values is the beta's, to which the approximation converges", () => {
  const belief = { use: "dirichlet-multinomial", concentration: [7, 3], values: [0, 1] };
  for (const c of [0.1, 0.35, 0.8]) {
    const error = (r) => logGainOf(belief, c, r) - logBetaBinomialGain(3, 7, c, r);
    expect(error(40)).toBeCloseTo(0, 10);
    expect(error(5000)).toBeCloseTo(0, 9);
    // Past the exact routes the error falls as 1/r.
    expect(error(200_000) / error(2_000_000)).toBeCloseTo(10, 1);
  }
});

test("the Dirichlet approximation takes over within 2% near the mean", () => {
  const belief = { use: "dirichlet-multinomial", concentration: [2, 1, 3, 8, 6] };
  for (const c of [3.5, 3.75, 4]) {
    expect(Math.abs(logGainOf(belief, c, 448) - logGainOf(belief, c, 447))).toBeLessThan(0.02);
  }
});

test("a drifting value's gain settles at any number of repeats", () => {
  const options = { sd: 1, noiseSd: 2, decay: 0.9, driftSd: 0.3 };
  const settled = Math.log(transientGain(options, 0, 1, 1000));
  expect(logGainOf({ use: "transient-normal", ...options }, 1, 1e12)).toBeCloseTo(settled, 9);
});
