import { createRandom, drawNormal } from "../packages/math/dist/index.js";
import { createLearner } from "../packages/optilearn/dist/index.js";

// A world takes a random stream, and gives the true values and a way to draw an outcome.

/** Success rates drawn uniformly between `low` and `high`. */
export const bernoulliArms =
  (arms, low = 0, high = 1) =>
  (random) => {
    const values = Array.from({ length: arms }, () => low + (high - low) * random.uniform());
    return { values, draw: (arm, noise) => (noise.uniform() < values[arm] ? 1 : 0) };
  };

/** Values drawn from the standard normal. */
export const normalArms = (arms, noiseSd) => (random) => {
  const values = Array.from({ length: arms }, () => drawNormal(random));
  return { values, draw: (arm, noise) => values[arm] + noiseSd * drawNormal(noise) };
};

/** Ratings of 1, 2 or 3, from each item's three counts. The order is shuffled, so it tells nothing. */
export const ratedItems = (counts) => (random) => {
  const shares = counts
    .map((votes) => ({ votes, key: random.uniform() }))
    .sort((a, b) => a.key - b.key)
    .map(({ votes }) => votes.map((n) => n / (votes[0] + votes[1] + votes[2])));
  return {
    values: shares.map(([one, two, three]) => one + 2 * two + 3 * three),
    draw(item, noise) {
      const [one, two] = shares[item];
      const u = noise.uniform();
      return u < one ? 1 : u < one + two ? 2 : 3;
    },
  };
};

/** One run, in which outcomes are told only when a whole batch has been decided. */
function play({ world, steps, batch = 1, ...study }, seed) {
  const random = createRandom(`world ${seed}`);
  const { values, draw } = world(random);
  // A stream for each arm, so that every policy meets the same outcomes.
  const noises = values.map((_, arm) => random.split(String(arm)));
  const learner = createLearner({ alternatives: values.length, history: false, seed, ...study });
  const best = Math.max(...values);
  let [regret, stated] = [0, 0];
  for (let step = 0; step < steps; step += batch) {
    const decisions = Array.from({ length: Math.min(batch, steps - step) }, () => learner.ask());
    for (const { id, alternative, propensity } of decisions) {
      regret += best - values[alternative];
      if (propensity > 0) stated++;
      learner.tell(id, draw(alternative, noises[alternative]));
    }
  }
  const propensities = stated / steps;
  if (study.objective === "cumulative") return { regret, propensities };
  const cost = best - values[learner.recommend({ draws: 1 }).alternative];
  return { cost, accuracy: cost === 0 ? 1 : 0, propensities };
}

/** The mean and standard error of each figure over `runs` runs. */
export function measure(trial, runs, firstSeed = 0) {
  const results = Array.from({ length: runs }, (_, run) => play(trial, firstSeed + run));
  const summary = (figure) => {
    const mean = results.reduce((sum, result) => sum + result[figure], 0) / runs;
    const squares = results.reduce((sum, result) => sum + (result[figure] - mean) ** 2, 0);
    return { mean, error: Math.sqrt(squares / (runs - 1) / runs) };
  };
  return Object.fromEntries(Object.keys(results[0]).map((figure) => [figure, summary(figure)]));
}
