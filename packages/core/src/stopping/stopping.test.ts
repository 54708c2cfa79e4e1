import { normalCdf, normalGain } from "@optilearn/math";
import { expectedLoss, normal, probabilityBest } from "optilearn";
import { expect, test } from "vitest";
import { colours, expectError, play } from "../learner/learners.fixture.js";

const pair = () => colours({ alternatives: 2, belief: normal({ mean: [0, 1], sd: [0, 1] }) });

test("the rules fire on either side of the exact figures", () => {
  const draws = 40_000;
  const stops = (rule) => pair().shouldStop(rule).stop;
  const margin = 4 * (0.37 / Math.sqrt(draws));
  expect(stops(probabilityBest({ atLeast: normalCdf(1) - margin, draws }))).toBe(true);
  expect(stops(probabilityBest({ atLeast: normalCdf(1) + margin, draws }))).toBe(false);
  expect(stops(expectedLoss({ atMost: normalGain(-1) + margin, draws }))).toBe(true);
  expect(stops(expectedLoss({ atMost: normalGain(-1) - margin, draws }))).toBe(false);
});

test("a rule judges the figure that recommend reports", () => {
  expect(pair().shouldStop(probabilityBest()).value).toBe(pair().recommend().probabilityBest);
});

test("a spent budget stops a learner under any rule", () => {
  const learner = colours({ budget: 2 });
  expect(learner.shouldStop().stop).toBe(false);
  play(learner, 2);
  expect(learner.shouldStop(probabilityBest())).toMatchObject({
    stop: true,
    reason: "The budget is spent.",
  });
});

test("a bad rule is refused with its path", () => {
  const ask = () => pair().shouldStop(probabilityBest({ atLeast: 95 }));
  expectError(ask, "invalid-option", /rule.atLeast is 95/);
});
