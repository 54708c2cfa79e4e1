import { createLearner, normal, topTwoThompson } from "optilearn";
import { expect, test } from "vitest";
import { frequency, goals, standardError, trial } from "./trials.fixture.js";

function expectShares(study, expected) {
  const learner = createLearner({ alternatives: expected.length, seed: 1, ...study });
  const runs = 5000;
  const chosen = Array.from({ length: runs }, () => {
    const { id, alternative } = learner.ask();
    learner.abandon(id);
    return +alternative;
  });
  expected.forEach((p, i) => {
    const share = frequency(runs, (run) => chosen[run] === i);
    expect(Math.abs(share - p)).toBeLessThanOrEqual(4 * standardError(p, runs));
  });
}

test("chooses with Russo's probabilities", () => {
  // Beta(a, 1) values are best with probability in proportion to a.
  const best = [0.6, 0.3, 0.1];
  const odds = best.map((p) => p / (1 - p));
  const total = odds[0] + odds[1] + odds[2];
  const expected = best.map((p, i) => p * (0.25 + 0.75 * (total - odds[i])));
  const belief = { use: "beta-bernoulli", alpha: [6, 3, 1] };
  expectShares({ belief, policy: topTwoThompson({ beta: 0.25 }) }, expected);
});

test.each(goals)("once sure, challenges with the least standardised gap: %s", (goal) => {
  const mean = [0, 100, 200].map((gap) => (goal === "maximize" ? -gap : gap));
  const belief = normal({ mean, sd: [1, 0.1, 3] });
  expectShares({ belief, goal, policy: topTwoThompson() }, [0.5, 0, 0.5]);
  expectShares({ belief, goal, policy: topTwoThompson({ beta: "adaptive" }) }, [0.1, 0, 0.9]);
});

test("the adaptive share tends to the optimal one", () => {
  // Against four equal rivals the best is due √4 times what each of them gets.
  const study = { belief: normal({ sd: 10 }), policy: topTwoThompson({ beta: "adaptive" }) };
  const { play, counts } = trial({ ...study, seed: 1 }, [1, 0, 0, 0, 0]);
  play(10_000);
  expect(Math.abs(counts()[0] / 10_000 - 1 / 3)).toBeLessThan(4 * standardError(1 / 3, 10_000));
});
