import type { PolicySetup, Scorer, ValuesOf } from "@optilearn/core";
import type { Curve } from "./best-average.js";
import { Costs, perCostOption } from "./costs.js";
import { curvesIn } from "./curves.js";
import { drawsOption, routeFor } from "./gain.js";

export const curveOptions = { perCost: perCostOption, draws: drawsOption };

/** A scorer that reads each alternative's log score off its value-of-information curve. */
export function curveScorer(
  logScore: (curve: Curve) => number,
  { perCost, draws }: ValuesOf<typeof curveOptions>,
  { belief, budget }: PolicySetup,
): Scorer {
  const route = routeFor(belief, budget);
  const costs = new Costs(perCost);
  return {
    logarithmic: true,
    randomised: route === "sampled",
    score(situation, into, random) {
      const curveOf = curvesIn(situation, random, { route, draws });
      costs.score(situation, into, (i) => logScore(curveOf(i)));
    },
  };
}
