import { createLearner, createRandom } from "optilearn";
import { expect, test } from "vitest";

/** The regret on Bernoulli arms, or for the final objective the opportunity cost. */
function lossOf({ rates: [low, high], steps, batch = 1, ...study }, seed) {
  const world = createRandom(`world ${seed}`);
  const rates = Array.from(
    { length: study.alternatives },
    () => low + (high - low) * world.uniform(),
  );
  const noises = rates.map((_, arm) => world.split(String(arm)));
  const belief = { use: "beta-bernoulli" };
  const learner = createLearner({ belief, history: false, seed, ...study });
  const gapOf = (arm) => Math.max(...rates) - rates[arm];
  let regret = 0;
  for (let step = 0; step < steps; step += batch) {
    for (const { id, alternative } of learner.askBatch(batch)) {
      regret += gapOf(alternative);
      learner.tell(id, noises[alternative].uniform() < rates[alternative] ? 1 : 0);
    }
  }
  return study.objective === "final" ? gapOf(learner.recommend({ draws: 1 }).alternative) : regret;
}

const cumulative = { objective: "cumulative", alternatives: 5 };

test.each([
  ["a budget", "thompson", 100, { ...cumulative, rates: [0, 1], steps: 60, budget: 60 }],
  ["late clicks", "thompson", 30, { ...cumulative, rates: [0, 0.04], steps: 4000, batch: 200 }],
  [
    "one choice",
    "round-robin",
    300,
    { objective: "final", alternatives: 20, rates: [0, 1], steps: 80 },
  ],
])("with %s it loses less than %s, by two standard errors", (_, use, runs, trial) => {
  const savings = Array.from(
    { length: runs },
    (_, seed) => lossOf({ ...trial, policy: { use } }, seed) - lossOf(trial, seed),
  );
  const mean = savings.reduce((sum, x) => sum + x) / runs;
  const variance = savings.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (runs - 1);
  expect(mean).toBeGreaterThan(2 * Math.sqrt(variance / runs));
});
