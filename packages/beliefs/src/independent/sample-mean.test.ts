import { createRandom, sampleMean } from "optilearn";
import { describe, expect, test } from "vitest";
import { learnerOf } from "./beliefs.fixture.js";

const seen = (alternative, outcomes) => outcomes.map((outcome) => ({ alternative, outcome }));

test("the standard error is infinite at first, then keeps its digits at an offset of 1e9", () => {
  const learner = learnerOf(sampleMean(), { observations: seen("0", [1e9]) });
  expect(learner.explain().map(({ sd }) => sd)).toEqual([Infinity, Infinity]);
  for (const x of [1, 1, 4, 0, 1]) learner.observe("0", 1e9 + x);
  expect(learner.estimate("0").sd).toBeCloseTo(Math.sqrt((19 - 49 / 6) / 30), 14);
});

test("a stepsize weights the outcomes geometrically", () => {
  const observations = seen("0", [4, 8, 2]);
  const { mean, sd } = learnerOf(sampleMean({ stepsize: 0.5 }), { observations }).estimate("0");
  // The weights are ¼, ¼ and ½: their squares sum to ⅜, and the weighted squared deviation is 6.
  expect(mean).toBe(4);
  expect(sd).toBeCloseTo(Math.sqrt((6 * 3) / 5), 14);
});

describe.each(["thompson", "knowledge-gradient"])("%s", (use) => {
  test.each(["maximize", "minimize"])("tries an untried alternative, to %s", (goal) => {
    const observations = seen("0", [1e9, 1e9 + 2, 1e9 + 1, 1e9 + 3]);
    const learner = learnerOf(sampleMean(), { policy: { use }, goal, observations });
    for (let n = 0; n < 15; n++) learner.tell(learner.ask().id, 1e9 + (n % 3));
    expect(learner.estimate("1").sd).toBeLessThan(Infinity);
  });

  test("recovers from first outcomes that are all 0", () => {
    const observations = [...seen("0", [0, 0, 0]), ...seen("1", [1, 0, 0])];
    const learner = learnerOf(sampleMean(), { policy: { use }, observations });
    const random = createRandom(1);
    for (let n = 0; n < 200; n++) {
      const { id, alternative } = learner.ask();
      learner.tell(id, Number(random.uniform() < (alternative === "0" ? 0.8 : 0.3)));
    }
    expect(learner.estimate("0").mean).toBeGreaterThan(learner.estimate("1").mean);
  });
});
