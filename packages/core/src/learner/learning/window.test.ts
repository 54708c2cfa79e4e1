import { clock, createLearner, provide, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { colours, expectError, expectRefusal, viaJson } from "../learners.fixture.js";

const clicks = { belief: { use: "beta-bernoulli" }, policy: { use: "round-robin" } };
const countsOf = (learner) => learner.explain().map(({ count }) => count);

function timed(changes = {}) {
  const time = { now: 5000 };
  const options = { services: [provide(clock, () => time.now)] };
  const window = { seconds: 10, outcome: 0 };
  return { time, options, learner: colours({ ...clicks, window, ...changes }, options) };
}

test("a click waits for its window to close, and silence then counts too", () => {
  const { time, learner } = timed();
  const [clicked, silent] = [learner.ask(), learner.ask()];
  learner.tell(clicked.id, 1);
  time.now += 9999;
  expect(countsOf(learner)).toEqual([0, 0, 0]);
  expect(learner.pending()).toEqual([silent]);
  expect(learner.recommend().warnings).toMatchObject([{ code: "open-windows" }]);
  time.now += 1;
  expect(learner.estimate(clicked.alternative)).toMatchObject({ count: 1, mean: 2 / 3 });
  expect(learner.estimate(silent.alternative)).toMatchObject({ count: 1, mean: 1 / 3 });
  expect([learner.pending(), learner.recommend().warnings]).toEqual([[], []]);
});

test("the first outcome stands, and a late one changes nothing", () => {
  const { time, learner } = timed();
  const [twice, late] = [learner.ask(), learner.ask()];
  learner.tell(twice.id, 1);
  learner.tell(twice.id, 0);
  time.now += 10_000;
  learner.tell(late.id, 1);
  learner.tell(twice.id, 1);
  expect(learner.explain().map(({ mean }) => mean)).toEqual([2 / 3, 1 / 3, 1 / 2]);
  expectRefusal(learner, () => learner.tell("99", 1), "unknown-decision", /unknown/);
  expectRefusal(learner, () => learner.tell(late.id, NaN), "invalid-outcome", /NaN/);
});

test("a window of decisions gives what telling everything that late does", () => {
  const study = { ...clicks, policy: { use: "thompson" } };
  const [windowed, waiting] = [
    colours({ ...study, window: { decisions: 7, outcome: 0 } }),
    colours(study),
  ];
  const outcomeOf = (id) => +(id % 3 === 0);
  for (let step = 1; step <= 200; step++) {
    if (step > 8) waiting.tell(`${step - 8}`, outcomeOf(step - 8));
    const decision = windowed.ask();
    expect(waiting.ask()).toEqual(decision);
    if (outcomeOf(step)) windowed.tell(decision.id, 1);
  }
});

test("a batch is not closed by its own later decisions", () => {
  const learner = colours({ ...clicks, window: { decisions: 2, outcome: 0 } });
  learner.tell(learner.askBatch(6)[0].id, 1);
  learner.closeWindows();
  expect(learner.explain().map(({ mean }) => mean)).toEqual([1 / 2, 1 / 4, 1 / 4]);
});

test("a snapshot keeps held outcomes and closing times", () => {
  const { time, options, learner } = timed({ history: false });
  learner.tell(learner.ask().id, 1);
  time.now += 6000;
  learner.ask();
  const twin = restoreLearner(viaJson(learner.snapshot()), options);
  time.now += 4000;
  expect(countsOf(twin)).toEqual([1, 0, 0]);
  expect(twin.estimate("red").mean).toBe(2 / 3);
  expect(twin.snapshot()).toEqual(learner.snapshot());
});

test("an abandoned decision is no silence, and one that has its outcome cannot be abandoned", () => {
  const { learner } = timed();
  const [told, dropped] = learner.askBatch(2);
  learner.tell(told.id, 1);
  learner.abandon(dropped.id);
  expectRefusal(learner, () => learner.abandon(told.id), "closed-decision", /has its outcome/);
  learner.closeWindows();
  expect(countsOf(learner)).toEqual([1, 0, 0]);
});

test("a belief must take the silence, and every outcome that is held", () => {
  const { learner } = timed({ belief: { use: "normal" } });
  learner.tell(learner.ask().id, 2.5);
  expectRefusal(learner, () => learner.swap(clicks), "invalid-outcome", /earlier outcome is 2.5/);
  const strict = timed().learner;
  const { id } = strict.ask();
  expectRefusal(strict, () => strict.tell(id, 2), "invalid-outcome", /0 or 1/);
  expectError(
    () => timed({ window: { seconds: 1, outcome: 5 } }),
    "invalid-outcome",
    /^window.outcome is 5/,
  );
});

test.each([{ outcome: 0 }, { seconds: 1, decisions: 1, outcome: 0 }])(
  "the window %j is refused",
  (window) => {
    expectError(() => timed({ window }), "invalid-option", /either "seconds" or "decisions"/);
  },
);

test("a belief that refuses a silence stops `ask`, and can still be read and swapped", () => {
  const belief = { use: "sampled", likelihood: "bernoulli", values: [[0.5, 1]] };
  const window = { decisions: 1, outcome: 0 };
  const learner = createLearner({ alternatives: 2, belief, policy: clicks.policy, window });
  for (const among of [["1"], ["0"]]) learner.ask({ among });
  expectError(() => learner.ask(), "invalid-outcome", /possible/);
  expect(learner.pending()).toHaveLength(2);
  learner.swap(clicks);
  expect(countsOf(learner)).toEqual([0, 1]);
});

test("any number of windows may be open", () => {
  const { time, learner } = timed({ policy: { use: "ucb1" }, history: false });
  for (let step = 0; step < 50_000; step++) {
    const { id } = learner.ask();
    if (step % 10 === 0) learner.tell(id, 1);
    time.now += 0.25;
  }
  learner.closeWindows();
  const rows = learner.explain();
  const successes = rows.reduce((sum, { mean, count }) => sum + mean * (count + 2) - 1, 0);
  expect([rows.reduce((sum, { count }) => sum + count, 0), Math.round(successes)]).toEqual([
    50_000, 5000,
  ]);
});

test("a window that misses many clicks draws a warning", () => {
  const learner = colours({ ...clicks, window: { decisions: 5, outcome: 0 } });
  for (let step = 1; step <= 100; step++) {
    learner.ask();
    if (step > 20 && step % 4 === 0) learner.tell(`${step - 20}`, 1);
  }
  expect(restoreLearner(learner.snapshot()).recommend().warnings).toMatchObject([
    { code: "short-window", message: expect.stringMatching(/^20 outcomes/) },
  ]);
});
