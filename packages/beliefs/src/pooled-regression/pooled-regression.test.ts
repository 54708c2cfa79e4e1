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

test("a context with a level for every visitor stays within its columns", () => {
  const learner = learnerOf(2);
  for (let k = 0; k < 3000; k++)
    learner.observe(`${k % 2}`, (k % 2) + Math.sin(k), { context: { visitor: `v${k}` } });
  expect(learner.recommend({ context: { visitor: "new" } }).alternative).toBe("1");
  expect(learner.snapshot().belief.state.checkpoint.encoding).toHaveLength(64);
});

test("too many coefficients within periods are refused, and nothing is learnt", () => {
  const learner = learnerOf(30);
  const options = { period: "May", context: new Array(99).fill(1) };
  for (let i = 0; i < 20; i++) learner.observe(`${i}`, i, options);
  const before = learner.snapshot();
  expect(() => learner.observe("20", 1, options)).toThrow(
    /2100 coefficients, over the limit of 2000/,
  );
  expect(learner.snapshot()).toEqual(before);
});
