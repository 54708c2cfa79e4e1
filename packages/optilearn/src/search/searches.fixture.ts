import { createLearner, type Learner } from "optilearn";

export const seeds = (count) => Array.from({ length: count }, (_, k) => k + 1);
export const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const cube = (...names) => ({
  use: "box",
  parameters: Object.fromEntries(names.map((name) => [name, { min: 0, max: 1 }])),
});

export const descent = (alternatives, seed, changes = {}) =>
  createLearner({
    alternatives,
    belief: { use: "gaussian-process" },
    goal: "minimize",
    seed,
    ...changes,
  });

/** Each trial's features and outcome. An outcome of undefined is a failure. */
export function run(learner: Learner, steps, outcomeOf) {
  return Array.from({ length: steps }, () => {
    const { id, alternative, features } = learner.ask();
    const outcome = outcomeOf(features ?? alternative);
    if (outcome === undefined) learner.fail(id);
    else learner.tell(id, outcome);
    return { alternative, features: features as Record<string, number>, outcome };
  });
}

export const failuresIn = (trials) => trials.filter(({ outcome }) => outcome === undefined).length;
export const lowest = (trials) => Math.min(...trials.map(({ outcome }) => outcome ?? Infinity));
