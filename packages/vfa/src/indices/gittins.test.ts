import { logStudentPdf, studentCdf } from "@optilearn/math";
import { createLearner, createRandom, gittinsIndexOf } from "optilearn";
import { describe, expect, test } from "vitest";
import { BonusTable } from "./bonus-table.js";
import { discounted, finite } from "./horizon.js";
import { oneLookIndex, plainBernoulliIndex, plainNormalIndex } from "./retirement.fixture.js";
import { scoresOf } from "./scores.fixture.js";

const coarse = {
  normal: 8,
  normalGamma: 8,
  beta: [{ upTo: Infinity, resolution: 8, spacing: 0.4 }],
};

describe("Bernoulli arms", () => {
  test.each([0.05, 0.6, 0.9, 0.97])("are within 1e-4 of plain bisection at %f", (discount) => {
    const random = createRandom(discount);
    const pulls = Math.ceil(-12 / Math.log(discount));
    for (let k = 0; k < 12; k++) {
      const [alpha, beta] = [0, 1].map(() => Math.exp(10 * random.uniform() - 2));
      const plain = plainBernoulliIndex(alpha, beta, pulls, discount);
      expect(Math.abs(gittinsIndexOf({ alpha, beta }, { discount }) - plain)).toBeLessThan(1e-4);
    }
  });

  test.each([
    [1, 1],
    [70, 1.2],
    [310.5, 240],
  ])("Beta(%f, %f) is too, at 0.99", (alpha, beta) => {
    const plain = plainBernoulliIndex(alpha, beta, 1000, 0.99);
    expect(Math.abs(gittinsIndexOf({ alpha, beta }) - plain)).toBeLessThan(1e-4);
  });

  test("that one pull reveals have an index of 1/(2 − discount)", () => {
    const index = gittinsIndexOf({ alpha: 1e-12, beta: 1e-12 }, { discount: 0.999 });
    expect(index).toBeCloseTo(1 / 1.001, 7);
  });

  test("keep their tiny bonus to 1% at counts of 1e7", () => {
    const bonus = gittinsIndexOf({ alpha: 4e6, beta: 6e6 }) - 0.4;
    const plain = plainBernoulliIndex(4e6, 6e6, 1000, 0.99) - 0.4;
    expect(Math.abs(bonus / plain - 1)).toBeLessThan(0.01);
  });
});

describe("normal arms", () => {
  test.each([0.7, 0.13, 0.001])("with sd %f are within 0.1% of a plain grid", (sd) => {
    const index = gittinsIndexOf({ sd, noiseSd: 1 }, { discount: 0.9 });
    expect(Math.abs(index / plainNormalIndex(sd, 100, 0.9) - 1)).toBeLessThan(1e-3);
  });

  test.each([0.3, 0.999])("with no noise are learnt in one pull, at %f", (discount) => {
    const index = gittinsIndexOf({ mean: 2, sd: 3, noiseSd: 0 }, { discount });
    expect(index).toBeCloseTo(2 + oneLookIndex(3, discount / (1 - discount)), 4);
  });

  test("with a faint signal follow the Brownian limit, less the overshoot of a random walk", () => {
    const limit = 1 / Math.sqrt(-2 * Math.log(0.999)) - 0.5826;
    const index = gittinsIndexOf({ sd: 1, noiseSd: 1e8 }, { discount: 0.999 });
    expect(Math.abs((index * 1e8) / limit - 1)).toBeLessThan(1e-3);
  });

  test.each(["exact", "approximate"])("that are known score their mean (%s)", (method) => {
    for (const noiseSd of [0, 1]) {
      expect(gittinsIndexOf({ mean: 5, sd: 0, noiseSd }, { method })).toBe(5);
    }
  });

  test.each([
    [0.01, 1e-4 / Math.sqrt(-2 * Math.log(0.99))],
    [0.1, 0.0613],
    [2, 5.0064],
  ])("follow the closed form on request, with sd %f", (sd, expected) => {
    const index = gittinsIndexOf({ sd, noiseSd: 1 }, { method: "approximate" });
    expect(index / expected).toBeCloseTo(1, 2);
  });
});

describe("arms of unknown variance", () => {
  test("become normal ones as the shape grows", () => {
    const index = gittinsIndexOf({ strength: 4, shape: 1e7, rate: 9e7 }, { discount: 0.9 });
    const normal = gittinsIndexOf({ sd: 1.5, noiseSd: 3 }, { discount: 0.9 });
    expect(Math.abs(index / normal - 1)).toBeLessThan(1e-3);
  });

  test.each([0.51, 0.8, 3])("balance a Student tail over two pulls, with shape %f", (shape) => {
    const bonus = new BonusTable(finite(2), coarse).normalGamma(1, shape, 2 * shape);
    const df = 2 * shape;
    const density = Math.exp(logStudentPdf(bonus, df));
    const excess = ((df + bonus ** 2) / (df - 1)) * density - bonus * studentCdf(-bonus, df);
    expect(Math.abs(excess / bonus - 1)).toBeLessThan(5e-3);
  });

  test("match Gittins, Multi-armed Bandit Allocation Indices, after five observations", () => {
    const index = gittinsIndexOf({ strength: 5, shape: 2, rate: 2 }, { discount: 0.95 });
    expect(Math.abs(index / 0.4478 - 1)).toBeLessThan(5e-3);
  });

  test("are tried first while they have no index, which the function refuses", () => {
    const belief = { use: "normal-gamma", mean: [9, 0], strength: 1, shape: [2, 0.5], rate: 1 };
    const policy = { use: "gittins", discount: 0.5 };
    expect(createLearner({ alternatives: 2, belief, policy }).ask().alternative).toBe("1");
    expect(() => gittinsIndexOf({ strength: 1, shape: 0.5, rate: 1 })).toThrow(/too few/);
  });
});

test("a value does not depend on what was computed before", () => {
  const read = (table, x = 7) => [table.beta(x, 9), table.normal(1, x), table.normalGamma(x, 3, 4)];
  const used = new BonusTable(discounted(0.7), coarse);
  for (const x of [1, 5, 8]) read(used, x);
  expect(read(used)).toEqual(read(new BonusTable(discounted(0.7), coarse)));
});

test("minimising a rate is maximising its complement", () => {
  const belief = { use: "beta-bernoulli", alpha: [2, 90], beta: [5, 30] };
  const scores = scoresOf({ belief, policy: { use: "gittins" }, goal: "minimize" });
  expect(scores[0]).toBeCloseTo(gittinsIndexOf({ alpha: 5, beta: 2 }) - 1, 12);
  expect(scores[1]).toBeCloseTo(gittinsIndexOf({ alpha: 30, beta: 90 }) - 1, 12);
});

test("scores follow observations and newcomers", () => {
  const belief = { use: "beta-bernoulli", alpha: 1, beta: 1 };
  const learner = createLearner({ alternatives: ["a"], belief, policy: { use: "gittins" } });
  learner.tell(learner.ask().id, 0);
  for (const id of "bcd") learner.add(id);
  for (const id of "bc") learner.observe(id, 0);
  expect(learner.ask().alternative).toBe("d");
  for (let k = 0; k < 2; k++) learner.observe("d", 0);
  learner.observe("a", 1);
  expect(learner.ask().alternative).toBe("a");
});

test.each([
  [{ alpha: 0, beta: 1 }, {}, /arm\.alpha.*above 0/],
  [{ sd: 1 }, {}, /arm\.noiseSd/],
  [null, {}, /arm/],
  [{ alpha: 1, beta: 1 }, { discount: 1 }, /options\.discount.*at most 0\.999/],
])("refuses %j with %j", (arm, options, message) => {
  expect(() => gittinsIndexOf(arm, options)).toThrow(message);
});
