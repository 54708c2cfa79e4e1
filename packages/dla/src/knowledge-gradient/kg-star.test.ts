import {
  betaBernoulli,
  betaPosterior,
  correlatedNormal,
  createLearner,
  createRandom,
  defineBelief,
  exactGain,
  informationCurves,
  kgLeastRepeats,
  kgStar,
  normal,
  outcomeDraws,
} from "optilearn";
import { expect, test } from "vitest";
import { restricted, rowsOf, scoresOf } from "./scores.fixture.js";

function averages(size, belief, repeats, goal = "maximize") {
  return informationCurves(createLearner({ alternatives: size, belief, goal }), { repeats }).map(
    ({ points }) => points.map(({ repeats, logValue }) => logValue - Math.log(repeats)),
  );
}

function expectLog(found, expected) {
  if (expected === -Infinity) expect(found).toBe(expected);
  else expect(Math.abs(found - expected)).toBeLessThan(1e-11 * (1 + Math.abs(expected)));
}

test("both searches agree with trying every number of repeats", () => {
  const random = createRandom(3);
  const list = (top) => Array.from({ length: 3 }, () => 1 + random.integer(top));
  const covariance = [
    [1, 0.5, -0.3],
    [0.5, 2, 0.1],
    [-0.3, 0.1, 1],
  ];
  const beliefs = [
    () => betaBernoulli({ alpha: list(12), beta: list(12) }),
    () => betaBernoulli({ alpha: list(80), beta: list(80) }),
    () => normal({ mean: list(4), sd: list(2), noiseSd: list(20) }),
    () => correlatedNormal({ mean: list(4), covariance, noiseSd: list(12) }),
  ];
  for (let trial = 0; trial < 48; trial++) {
    const belief = beliefs[trial % 4]();
    const study = { budget: 1 + random.integer(700), goal: trial % 3 ? "maximize" : "minimize" };
    const star = rowsOf(3, belief, kgStar(), study);
    const least = rowsOf(3, belief, kgLeastRepeats(), study);
    for (const [i, curve] of averages(3, belief, study.budget, study.goal).entries()) {
      expectLog(star[i].logScore, Math.max(...curve));
      expectLog(least[i].logScore, curve.find(Number.isFinite) ?? -Infinity);
    }
  }
});

test.each([
  betaBernoulli({ alpha: [30, 12], beta: [20, 25] }),
  normal({ mean: [0, 3], noiseSd: 10 }),
])("with no budget it finds the peak: $use", (belief) => {
  const curves = averages(2, belief, 2000);
  rowsOf(2, belief, kgStar()).forEach(({ logScore }, i) =>
    expectLog(logScore, Math.max(...curves[i])),
  );
});

test("a million observations per arm take few gains, and lose under 1%", () => {
  const options = { alpha: [500_000, 499_000, 300_000], beta: [500_000, 501_000, 700_000] };
  let gains = 0;
  const counted = defineBelief({
    id: "counted",
    summary: "Counts the gains asked of it.",
    options: {},
    offers: [exactGain, betaPosterior],
    create(_, setup) {
      const belief = betaBernoulli.create(options, setup);
      const logGain = belief.logGain.bind(belief);
      return Object.assign(belief, { logGain: (...question) => (gains++, logGain(...question)) });
    },
  });
  createLearner({ alternatives: 3, belief: counted(), policy: kgStar() }).ask();
  expect(gains).toBeLessThan(400);

  const belief = betaBernoulli(options);
  const ladder = Array.from({ length: 20 }, (_, k) => Math.round(2 ** (21.3 + k / 10)));
  const [curve] = averages(3, belief, ladder);
  expect(Math.abs(rowsOf(3, belief, kgStar())[0].logScore - Math.max(...curve))).toBeLessThan(0.01);
});

test("a belief that can only draw outcomes is valued by Monte Carlo", () => {
  const options = { mean: [0, 1], sd: 1, noiseSd: 2 };
  const draws = 2000;
  const exact = scoresOf(2, normal(options), kgStar(), { budget: 8 });
  const sampled = rowsOf(2, restricted(normal, options, [outcomeDraws]), kgStar({ draws }), {
    budget: 8,
  });
  for (const [i, { score, probability }] of sampled.entries()) {
    // Near the peak, at 3 to 8 repeats, a draw's gain per repeat has an sd below 0.05.
    expect(Math.abs(score - exact[i])).toBeLessThan((3 * 0.05) / Math.sqrt(draws));
    expect(probability).toBeUndefined();
  }
});
