import { createLearner } from "@optilearn/core";
import type { Values } from "./option-path.js";
import { ranked, type Search } from "./search.js";
import { boxOf } from "./search-space.js";

/**
 * Tuning is itself a learning problem: a Gaussian process over the box of options, asked by
 * expected improvement. Every candidate meets the same runs, which smooths the surface.
 */
export const learnerSearch: Search = ({ tuned, candidates, lossOf, random, registry }) => {
  const { box, valuesOf } = boxOf(tuned);
  const learner = createLearner(
    {
      alternatives: box,
      belief: { use: "gaussian-process" },
      policy: { use: "expected-improvement" },
      goal: "minimize",
      seed: random.uint32(),
      history: false,
    },
    { registry },
  );
  const trials: { values: Values; loss: number }[] = [];
  const failed: string[] = [];
  let worst = -Infinity;
  while (trials.length < candidates) {
    const { id, features } = learner.ask();
    const values = valuesOf(features!);
    const loss = lossOf(values, 0);
    trials.push({ values, loss });
    if (loss < Infinity) {
      learner.tell(id, loss);
      worst = Math.max(worst, loss);
    } else failed.push(id);
    // A failure counts as the worst so far, which steers the search away, once there is a worst.
    if (worst > -Infinity) for (const late of failed.splice(0)) learner.tell(late, worst);
  }
  if (worst === -Infinity) return [];
  return [
    valuesOf(learner.recommend({ draws: 0 }).features!),
    ...ranked(trials).map((t) => t.values),
  ];
};
