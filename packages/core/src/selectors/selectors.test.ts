import { argmax, epsilon, greedy, normal, select, softmax, topTwo } from "optilearn";
import { expect, test } from "vitest";
import { colours } from "../learner/learners.fixture.js";

const e = Math.E;

test.each([
  [argmax(), [1, 3, 3], "maximize", [0, 0.5, 0.5]],
  [epsilon({ epsilon: 0.3 }), [1, 3, 2], "maximize", [0.1, 0.8, 0.1]],
  [softmax(), [1e6, 1e6 + 1, 0], "maximize", [1 / (1 + e), e / (1 + e), 0]],
  [softmax(), [0, 1, 1e6], "minimize", [e / (1 + e), 1 / (1 + e), 0]],
  [topTwo({ beta: 0.6 }), [3, 1, 1], "maximize", [0.6, 0.2, 0.2]],
  [topTwo({ beta: 0.6 }), [3, 3, 1], "maximize", [0.5, 0.5, 0]],
])("%j on %j, to %s", (selector, mean, goal, expected) => {
  const policy = select({ scorer: greedy(), selector });
  const learner = colours({ belief: normal({ mean }), policy, goal });
  const rows = learner.explain();
  const batch = learner.askBatch(4000);
  for (const [i, { alternative, probability }] of rows.entries()) {
    const p = expected[i];
    const chosen = batch.filter((decision) => decision.alternative === alternative);
    expect(probability).toBeCloseTo(p, 12);
    expect(Math.abs(chosen.length / 4000 - p)).toBeLessThanOrEqual(
      4 * Math.sqrt((p - p * p) / 4000),
    );
    expect(chosen.every(({ propensity }) => propensity === probability)).toBe(true);
  }
});
