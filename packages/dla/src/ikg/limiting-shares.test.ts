import { ikg, knowledgeGradient } from "optilearn";
import { expect, test } from "vitest";
import { runTrial } from "./trials.fixture.js";

const trial = { truth: [1, 0.8, 0.6, 0.4, 0], noiseSd: [1, 1, 2, 1, 1], steps: 50_000 };
const runs = 20;

// Yang, Gao and Ho, Improving the Knowledge Gradient Algorithm: the theorem and proposition 1.
test.each([
  ["iKG", ikg(), [0.386, 0.37, 0.215, 0.022, 0.008]],
  ["KG", knowledgeGradient(), [0.28, 0.28, 0.28, 0.1, 0.06]],
])("%s approaches its limiting shares", { timeout: 120_000 }, (_, policy, limit) => {
  const shares = limit.map(() => 0);
  for (let seed = 0; seed < runs; seed++) {
    const rows = runTrial(trial, policy, seed).explain();
    for (const [i, { count }] of rows.entries()) shares[i] += count / trial.steps / runs;
  }
  for (const [i, share] of shares.entries()) expect(Math.abs(share - limit[i])).toBeLessThan(0.02);
});
