import { createRandom, drawNormal } from "@optilearn/math";
import { createLearner, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { sigmoid } from "../regression/logit-normal.js";

const learnerOf = (alternatives, more = {}) =>
  createLearner({
    alternatives,
    belief: { use: "pooled-regression" },
    history: false,
    seed: 1,
    ...more,
  });

const kinds = {
  rates: {
    valueOf: (score) => sigmoid(score - 1),
    draw: (value, random) => +(random.uniform() < value),
  },
  values: {
    valueOf: (score) => 1e9 + 50 * score,
    draw: (value, random) => value + 100 * drawNormal(random),
  },
};

test.each(Object.keys(kinds))(
  "%s in raw contexts are learnt over a long run, in bounded memory",
  (kind) => {
    const { valueOf, draw } = kinds[kind];
    const random = createRandom(kind);
    const scoreOf = (arm, { age, device }) =>
      ((arm - 0.5) * (age - 45)) / 12 + (device === "phone" ? 0.5 * arm : 0);
    const learner = learnerOf(2);
    let twin;
    for (let step = 0; step < 12_000; step++) {
      // A level that is first seen late still gets its own effect.
      const device = step > 4000 && random.uniform() < 0.4 ? "phone" : "desk";
      const context = { age: 20 + 50 * random.uniform(), device };
      const outcome = draw(valueOf(scoreOf(step % 2, context)), random);
      if (step === 9000) twin = restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())));
      if (step % 997 === 0) learner.recommend({ context, draws: 1 });
      for (const one of [learner, twin]) one?.observe(`${step % 2}`, outcome, { context });
    }
    expect(learner.snapshot().belief.state.checkpoint.cells.length).toBeLessThan(2600);
    for (const context of [
      { age: 25, device: "desk" },
      { age: 65, device: "phone" },
    ]) {
      for (const arm of [0, 1]) {
        const { mean, sd } = learner.estimate(`${arm}`, { context });
        expect(Math.abs(mean - valueOf(scoreOf(arm, context))) / sd).toBeLessThan(3);
        expect(sd).toBeLessThan(Math.abs(valueOf(0.15) - valueOf(0)));
        expect(twin.estimate(`${arm}`, { context })).toMatchObject({ mean, sd });
      }
    }
  },
);

test("within periods, a difference is as sure as the periods' own differences make it", () => {
  const random = createRandom(3);
  const learner = learnerOf(2);
  let [weighted, precision] = [0, 0];
  for (const [week, counts] of [
    [900, 100],
    [100, 900],
    [300, 20],
  ].entries()) {
    const means = counts.map((count, arm) => {
      const outcomes = Array.from(
        { length: count },
        () => 0.2 * arm - 7 * week + drawNormal(random),
      );
      for (const outcome of outcomes) learner.observe(`${arm}`, outcome, { period: `${week}` });
      return outcomes.reduce((sum, y) => sum + y) / count;
    });
    const weight = 1 / (1 / counts[0] + 1 / counts[1]);
    weighted += weight * (means[1] - means[0]);
    precision += weight;
  }
  const [old, rival] = learner.explain();
  const error = 1 / Math.sqrt(precision);
  expect(Math.abs(rival.mean - old.mean - weighted / precision) / error).toBeLessThan(0.3);
});

test("alternatives that never share a period cannot be told apart", () => {
  const learner = learnerOf(2);
  learner.observe("0", { successes: 1000, trials: 10_000 }, { period: "May" });
  learner.observe("1", { successes: 300, trials: 10_000 }, { period: "June" });
  expect(learner.recommend().probabilityBest).toBeLessThan(0.75);
});

test("a context with a level for every visitor takes no columns", () => {
  const learner = learnerOf(2);
  for (let k = 0; k < 3000; k++)
    learner.observe(`${k % 2}`, (k % 2) + Math.sin(k), { context: { visitor: `v${k}` } });
  expect(learner.recommend({ context: { visitor: "new" } }).alternative).toBe("1");
  expect(learner.snapshot().belief.state.checkpoint.encoding).toEqual([]);
});

test("too many coefficients within periods are refused, and nothing is learnt", () => {
  const learner = learnerOf(30);
  const options = { period: "May", context: new Array(99).fill(1) };
  for (let i = 0; i < 20; i++) learner.observe(`${i}`, i, options);
  const before = learner.snapshot();
  expect(() => learner.observe("20", 1, options)).toThrow(
    /2100 coefficients, over the limit of 2000/,
  );
  expect(() => learner.ask(options)).toThrow(/2100 coefficients/);
  expect(learner.snapshot()).toEqual(before);
});

/** Teaches two alternatives in turn. `rowAt` gives an outcome and its circumstances. */
function taught(count, rowAt, seed = 1) {
  const random = createRandom(seed);
  const learner = createLearner({ alternatives: 2, history: false, seed });
  for (let k = 0; k < count; k++) learner.observe(`${k % 2}`, ...rowAt(k % 2, k / count, random));
  return learner;
}

test("many small periods do not leak into the alternatives, and rates stay on their scale", () => {
  const random = createRandom(1);
  const learner = learnerOf(2);
  let successes = 0;
  for (let k = 0; k < 10_000; k++) {
    const isHigh = Math.floor(k / 10) % 2 === 1;
    const arm = (k % 10 === 0) === isHigh ? 0 : 1;
    const outcome = +(random.uniform() < (isHigh ? 0.2 : 0.02) * (arm === 0 ? 1.5 : 1));
    learner.observe(`${arm}`, outcome, { period: `${Math.floor(k / 10)}` });
    successes += outcome;
  }
  const [better, worse] = learner.explain();
  expect(better.mean).toBeGreaterThan(worse.mean);
  expect((better.mean + worse.mean) / 2).toBeCloseTo(successes / 10_000, 2);
});

test("a short and noisy period makes no winner of equals", () => {
  const sure = Array.from({ length: 30 }, (_, seed) => {
    const rowAt = (_, time, random) =>
      time < 0.95
        ? [10 + drawNormal(random), { period: "quiet" }]
        : [100 + 20 * drawNormal(random), { period: "sale" }];
    return taught(1000, rowAt, seed).recommend({ draws: 500 }).probabilityBest > 0.95;
  });
  expect(sure.filter(Boolean).length).toBeLessThanOrEqual(4);
});

test.each([
  [
    "a timestamp that leaves its first range",
    16_000,
    (time) => ({ x: 1.7e12 + 1e9 * time }),
    ({ x }) => (x - 1.7e12) / 5e8,
    { x: 1.7e12 + 9.5e8 },
  ],
  [
    "a number that is constant at first",
    8000,
    (time, u) => ({ x: time < 0.4 ? 0 : 1000 * u, y: Math.sin(1e4 * time) }),
    ({ x }) => x / 500,
    { x: 900, y: 0 },
  ],
  [
    "a number with one sentinel",
    2000,
    (time, u) => ({ x: time === 0.5 ? -999_999 : 20 + 50 * u }),
    ({ x }) => Math.max(0, x - 20) / 25,
    { x: 66 },
  ],
  [
    "a late level beside an id",
    8000,
    (time, u) => ({ id: `${u}`, land: time > 0.6 && u < 0.3 ? "fr" : "de" }),
    ({ land }) => (land === "fr" ? 2 : 0),
    { id: "new", land: "fr" },
  ],
])("%s is learnt", (_, count, contextAt, valueOf, asked) => {
  const learner = taught(count, (arm, time, random) => {
    const context = contextAt(time, random.uniform());
    return [(arm === 0 ? valueOf(context) : 1.4) + drawNormal(random), { context }];
  });
  const { alternative, mean, sd } = learner.recommend({ context: asked, draws: 1 });
  expect(alternative).toBe("0");
  expect(Math.abs(mean - valueOf(asked)) / sd).toBeLessThan(3.5);
});

test("the first contexts do not unsettle what was known", () => {
  const rowAt = (arm, time, random) => [
    +(random.uniform() < 0.1 + 0.05 * arm),
    time < 0.99 ? {} : { context: { x: time === 0.99 ? 0.001 : random.uniform() } },
  ];
  expect(taught(3000, rowAt).recommend({ context: { x: 0.5 } }).sd).toBeLessThan(0.03);
});

test.each([
  [
    ["poor-fit"],
    /"hour" is from.*category/,
    (arm, _, random, hour = 24 * random.uniform()) => [
      +(random.uniform() < (arm ? 0.16 : hour > 8 && hour < 16 ? 0.3 : 0.02)),
      { context: { hour } },
    ],
  ],
  [
    ["poor-fit"],
    /in the period/,
    (arm, time, random) => [
      (time < 0.5 ? arm : -arm) + drawNormal(random),
      { period: `${time < 0.5}` },
    ],
  ],
  [
    ["noise-mismatch"],
    /"kind" is "firm"/,
    (_, __, random, isFirm = random.uniform() < 0.08) => [
      (isFirm ? 20 : 1) * drawNormal(random),
      { context: { kind: isFirm ? "firm" : "home" } },
    ],
  ],
  [
    [],
    /^$/,
    (arm, time, random, x = random.uniform()) => [
      (random.uniform() < 0.05 + 0.05 * x * arm) * Math.exp(3 + drawNormal(random)),
      { context: { x }, period: `${Math.floor(9 * time)}` },
    ],
  ],
  [
    [],
    /^$/,
    (arm, time, random, x = random.uniform()) => [
      +(random.uniform() < sigmoid(x * arm - 3 - time)),
      { context: { x }, period: `${Math.floor(40 * time)}` },
    ],
  ],
])("its residuals give the warnings %j (%#)", (codes, message, rowAt) => {
  const { warnings } = taught(2000, rowAt).recommend({ draws: 0 });
  expect(warnings.map(({ code }) => code)).toEqual(codes);
  expect(warnings.map((warning) => warning.message).join()).toMatch(message);
});
