import { createLearner, normal, sequentialKriging } from "optilearn";
import { expect, test } from "vitest";
import { integratedExcess } from "./quadrature.fixture.js";

test.each([1, -1])("improves on the cautious best of those observed: sign %i", (sign) => {
  // The first has the best mean of the observed, and the third the best utility of all.
  const mean = [1.2, 1, 1.5, 0].map((m) => sign * m);
  const learner = createLearner({
    alternatives: 4,
    belief: normal({ mean, sd: [2, 0.3, 0.2, 1], noiseSd: 2 }),
    policy: sequentialKriging(),
    goal: sign > 0 ? "maximize" : "minimize",
    observations: [0, 1].map((i) => ({ alternative: String(i), outcome: mean[i] })),
  });
  for (const { mean, sd, score } of learner.explain()) {
    expect(score).toBeCloseTo(
      integratedExcess(sign * mean - 1, sd) * (1 - 2 / Math.hypot(sd, 2)),
      6,
    );
  }
});

test("copes with certainty, no noise and overwhelming noise", () => {
  const belief = normal({ sd: [0, 1, 1], noiseSd: [0, 0, 1e10] });
  const rows = createLearner({ alternatives: 3, belief, policy: sequentialKriging() }).explain();
  expect(rows[0].score).toBe(0);
  expect(rows[1].score).toBeCloseTo(integratedExcess(0, 1), 6);
  expect(rows[2].logScore - rows[1].logScore).toBeCloseTo(Math.log(0.5e-20), 10);
});
