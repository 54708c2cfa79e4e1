import { createLearner, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { colours, viaJson } from "../learners.fixture.js";

const codesOf = (learner) => learner.recommend().warnings.map(({ code }) => code);
const clicks = { belief: { use: "beta-bernoulli" } };

test("a knowledge gradient that is 0 everywhere is reported, with the remedy", () => {
  const observations = ["red", "green", "blue"].map((alternative, i) => ({
    alternative,
    outcome: { successes: 10 + 20 * i, trials: 100 },
  }));
  const learner = colours({ ...clicks, observations });
  expect(learner.recommend().warnings).toEqual([
    { code: "only-ties", message: expect.stringMatching(/"knowledge-gradient".*"kg-star"/) },
  ]);
  learner.swap({ policy: { use: "kg-star" } });
  expect(codesOf(learner)).toEqual([]);
});

test("ties between alternatives that are known alike are no fault", () => {
  expect(codesOf(colours())).toEqual([]);
  const pair = colours({ alternatives: 2 });
  for (const [id, outcome] of [
    ["0", 1],
    ["1", 0],
  ])
    pair.observe(id, outcome);
  expect(codesOf(pair)).toEqual([]);
});

test.each([
  ["never", [0, Infinity], ["late-silences"]],
  ["later", [0, 200], ["late-silences"]],
  ["as late as clicks", [200, 200], []],
])("silences that are told %s", (_, [clickDelay, silenceDelay], codes) => {
  const learner = colours({ ...clicks, policy: { use: "random" }, history: false });
  for (let step = 1; step <= 600; step++) {
    learner.ask();
    const [click, silence] = [step - clickDelay, step - silenceDelay];
    if (click > 0 && click % 10 === 0) learner.tell(`${click}`, 1);
    if (silence > 0 && silence % 10 !== 0) learner.tell(`${silence}`, 0);
  }
  expect(codesOf(learner)).toEqual(codes);
  expect(codesOf(restoreLearner(viaJson(learner.snapshot())))).toEqual(codes);
});

test("a snapshot of format 1 gets its warnings from its history", () => {
  const learner = createLearner({ alternatives: 1, belief: { use: "normal", sd: 100 } });
  for (let k = 0; k < 20; k++) learner.observe("0", 30 * (k % 3));
  const {
    tallies,
    versions,
    decisions: { time, ...decisions },
    ...rest
  } = viaJson(learner.snapshot());
  expect([tallies.zeros, versions, time]).toEqual([7, {}, 20]);
  expect(codesOf(restoreLearner({ ...rest, decisions, format: 1 }))).toEqual(["noise-mismatch"]);
});
