import {
  createLearner,
  createRegistry,
  defineBelief,
  definePlugin,
  restoreLearner,
} from "optilearn";
import { expect, test } from "vitest";

/** Sums each alternative's outcomes, times the version. */
function summing(version, id = "sums") {
  const make = (means) => ({
    means,
    observe: (index, outcome) => void (means[index] += version * outcome),
    fork: () => make([...means]),
    save: () => [...means],
    load: (state) => void Object.assign(means, state),
  });
  const part = defineBelief({
    id,
    summary: "Sums.",
    version,
    options: {},
    offers: [],
    create: () => make([0, 0]),
  });
  return { plugins: [definePlugin({ name: "mine", apiVersion: 1, parts: [part] })] };
}

const observations = [{ alternative: "0", outcome: 5 }];

test.each([
  [true, 10],
  [false, 5],
])("with history: %s, what an older version learnt gives %d", (history, mean) => {
  const study = { alternatives: 2, belief: { use: "sums" }, observations, history };
  const snapshot = createLearner(study, summing(1)).snapshot();
  expect(restoreLearner(snapshot, summing(2)).estimate("0").mean).toBe(mean);
});

test.each(["auto", "pooled-normal", "pooled-bernoulli", "zero-inflated", "pooled-regression"])(
  "a plugin's own belief named %s takes the place of ours",
  (use) => {
    const options = summing(3, use);
    const learner = createLearner({ alternatives: 2, belief: { use }, observations }, options);
    expect(learner.estimate("0").mean).toBe(15);
    const entries = createRegistry(options)
      .catalogue()
      .filter(({ kind, id }) => kind === "belief" && id === use);
    expect(entries.map(({ plugin }) => plugin)).toEqual(["mine"]);
  },
);
