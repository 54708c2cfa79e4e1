import { drawNormal } from "@optilearn/math";
import { checkPrior, createLearner, createRandom } from "optilearn";
import { expect, test } from "vitest";

const worlds = {
  normal: [drawNormal, (random, value) => value + drawNormal(random)],
  "beta-bernoulli": [(random) => random.uniform(), (random, p) => Number(random.uniform() < p)],
};

test.each(Object.keys(worlds))("false alarms are rare for %s data chosen adaptively", (use) => {
  const [drawValue, drawOutcome] = worlds[use];
  const random = createRandom(use);
  const runs = 300;
  let alarms = 0;
  for (let seed = 0; seed < runs; seed++) {
    const study = { alternatives: 4, belief: { use }, policy: { use: "thompson" }, seed };
    const learner = createLearner(study);
    const values = [0, 1, 2, 3].map(() => drawValue(random));
    const observations = Array.from({ length: 15 }, () => {
      const { id, alternative } = learner.ask();
      const outcome = drawOutcome(random, values[Number(alternative)]);
      learner.tell(id, outcome);
      return { alternative, outcome };
    });
    if (checkPrior({ ...study, observations }, { level: 0.1 }).verdict !== "consistent") alarms++;
  }
  expect(alarms).toBeGreaterThan(0);
  expect(alarms / runs).toBeLessThan(0.1 + 2 * Math.sqrt(0.09 / runs));
});

const check = (belief, outcomes) =>
  checkPrior({
    alternatives: 6,
    belief,
    goal: "minimize",
    observations: outcomes.map((outcome, i) => ({ alternative: String(i), outcome })),
  });

test.each([
  ["too-low", [3, 2, 4, 2.5, 3, 1]],
  ["too-high", [-300, -200, -400]],
  ["too-narrow", [4, -5, 3, -4, 6, -3]],
  ["consistent", [1, -1, 0.3, 2, -0.5, 0]],
  ["consistent", []],
])("finds a prior %s for %j", (verdict, outcomes) => {
  expect(check({ use: "normal" }, outcomes).verdict).toBe(verdict);
});

test("names the one stray alternative, from counts", () => {
  const counts = [50, 47, 90, 52, 55, 46].map((k) => ({ successes: k * 1e4, trials: 1e6 }));
  const { surprising } = check({ use: "beta-bernoulli", alpha: 50, beta: 50 }, counts);
  expect(surprising.map(({ alternative }) => alternative)).toEqual(["2"]);
});

test("checks the points of a space", () => {
  const { verdict, surprising } = checkPrior({
    alternatives: { use: "box", parameters: { x: { min: 0, max: 1 } } },
    belief: { use: "correlated-normal", covariance: { kernel: "exponential", lengthScale: 0.1 } },
    observations: [0.1, 0.5, 0.9].map((x) => ({ alternative: { x }, outcome: 20 })),
  });
  expect(verdict).toBe("too-low");
  expect(surprising.map(({ alternative }) => alternative)).toContain('{"x":0.5}');
});
