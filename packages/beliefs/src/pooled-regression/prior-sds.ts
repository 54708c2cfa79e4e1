import { spreadGrid, weightsOf } from "../pooled/spread-grid.js";
import type { Layout } from "./layout.js";
import type { PriorSds } from "./mixed-model.js";

/** The kinds whose sds are learnt, with their prior medians in log-odds or in sds of the noise. */
export const medianSds = { context: 0.5, feature: 0.4, alternative: 0.4, interaction: 0.3 };

const grid = spreadGrid(1 / 32, 1, 8, 7);

/** Takes each kind in turn to the posterior mean of its sd, on a grid about where it starts. */
export function learnSds(
  start: PriorSds,
  layout: Layout,
  logLikelihood: (sds: PriorSds) => number,
): PriorSds {
  const sds = { ...start };
  for (const effect of Object.keys(medianSds) as (keyof typeof medianSds)[]) {
    if (!layout.shared.includes(effect) && !layout.own.includes(effect)) continue;
    const tried = grid.sds.map((ratio) => ratio * start[effect]);
    const weights = weightsOf(
      tried.map((sd, g) => grid.logPriors[g]! + logLikelihood({ ...sds, [effect]: sd })),
    );
    sds[effect] = weights.reduce((sum, weight, g) => sum + weight * tried[g]!, 0);
  }
  return sds;
}
