import { normalCdf } from "@optilearn/math";
import { createLearner, definePolicy, nextMeans, restoreLearner, sampled } from "optilearn";
import { expect, test } from "vitest";

function inspect(study, read) {
  let result;
  const assess = ({ belief }) => ((result = read(belief)), {});
  const create = () => ({ choose: () => ({ index: 0 }), assess });
  const policy = definePolicy({ id: "probe", summary: "Reads.", options: {}, create })();
  createLearner({ ...study, policy, seed: 1 }).explain();
  return result;
}

/** Two truths that disagree about the best, so that the gain is that of a likelihood-ratio test. */
function expectedBest(low, high, weight, likelihood, repeats) {
  const values = [
    [low, high],
    [high, low],
  ];
  const belief = sampled({ values, weights: [weight, 1 - weight], likelihood });
  return inspect({ alternatives: 2, belief }, (view) => {
    let sum = 0;
    view.use(nextMeans).forEachNextMeans(0, repeats, (w, m) => (sum += w * Math.max(m[0], m[1])));
    return sum;
  });
}

test.each([1, 4, 30, 1e9])("%d normal repeats gain what the closed form says", (repeats) => {
  for (const weight of [0.5, 0.7, 0.95]) {
    const d = Math.sqrt(repeats);
    const cut = d / 2 + Math.log(weight / (1 - weight)) / d;
    const gain = weight * normalCdf(cut) + (1 - weight) * normalCdf(d - cut) - weight;
    const found = expectedBest(0, 1, weight, "normal", repeats) - weight;
    expect(Math.abs(found / gain - 1)).toBeLessThan(2e-4);
  }
});

test.each([1, 3, 40])("%d counted repeats gain what a direct sum says", (n) => {
  const ratios = {
    poisson: [(v) => Math.exp(-n * v), (v, k) => (n * v) / (k + 1)],
    bernoulli: [(v) => (1 - v) ** n, (v, k) => ((n - k) * v) / ((k + 1) * (1 - v))],
  };
  for (const [likelihood, [first, ratio]] of Object.entries(ratios)) {
    let [a, b, right] = [0.55 * first(0.3), 0.45 * first(0.8), 0];
    for (let k = 0; k < 300; k++) {
      right += Math.max(a, b);
      [a, b] = [a * ratio(0.3, k), b * ratio(0.8, k)];
    }
    expect(expectedBest(0.3, 0.8, 0.55, likelihood, n)).toBeCloseTo(0.3 + 0.5 * right, 12);
  }
});

test("a weight that underflows comes back, and one that is ruled out survives a snapshot", () => {
  const belief = sampled({ values: [[0.2], [0.8], [0]], likelihood: "bernoulli" });
  const first = createLearner({ alternatives: 1, belief });
  first.observe("0", { successes: 5000, trials: 5000 });
  const learner = restoreLearner(JSON.parse(JSON.stringify(first.snapshot())));
  learner.observe("0", { successes: 0, trials: 5000 });
  expect(learner.estimate("0").mean).toBeCloseTo(0.5, 9);
  learner.add("new", { values: [0, 0, 1] });
  expect(() => learner.observe("new", 1)).toThrow(/possible under at least one/);
});

test("resampling follows a posterior far narrower than the first draws, and restores", () => {
  const belief = sampled({
    model: ([x], [a, b]) => a + b * x,
    parameters: [0, 1].map(() => ({ mean: 0, sd: 1 })),
    noiseSd: 0.001,
    truths: 400,
  });
  const learner = createLearner({ alternatives: 3, belief, seed: 1 });
  learner.observe("0", 2.5);
  const twin = restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())), { belief });
  for (const each of [learner, twin]) each.observe("1", 1);
  const { mean, sd } = learner.estimate("2");
  const exactSd = 0.001 * Math.sqrt(5);
  // Four standard errors, at an effective size of 200.
  expect(Math.abs(mean + 0.5)).toBeLessThan((4 * exactSd) / Math.sqrt(200));
  expect(Math.abs(sd / exactSd - 1)).toBeLessThan(4 / Math.sqrt(400));
  expect(twin.snapshot()).toEqual(learner.snapshot());
});

test.each([
  [{}, /belief.values is missing/],
  [{ values: [[1]] }, /values\[0\] has 1 entries; expected 2/],
  [{ values: [[1, 2]], likelihood: "bernoulli" }, /values\[0\]\[1\] is 2/],
  [{ values: [[1, 2]], weights: [0] }, /all 0/],
  [{ model: () => NaN, samples: [[1]] }, /model gave NaN/],
])("refuses %j", (options, message) => {
  expect(() => createLearner({ alternatives: 2, belief: sampled(options) })).toThrow(message);
});
