import {
  type BeliefView,
  betaPosterior,
  exactGain,
  field,
  limits,
  finiteOutcomes,
  gaussianShift,
  type Need,
  nextMeans,
  noise,
  normalPosterior,
  outcomeDraws,
  type Situation,
  spread,
} from "@optilearn/core";
import type { Random } from "@optilearn/math";
import { correlatedGain } from "./correlated-gain.js";
import { enumeratedGain, listedGain } from "./enumerated-gain.js";
import { independentGain } from "./independent-gain.js";
import { type GainObjective, type LogGain, riseIn } from "./objective.js";
import { sampledGain } from "./sampled-gain.js";

/** Any one of these gives a route to the gain. */
export const gainNeed: Need = [exactGain, gaussianShift, nextMeans, outcomeDraws, finiteOutcomes];

export const drawsOption = field
  .integer({ min: 1, max: limits.draws })
  .default(200)
  .about("Monte Carlo draws, for a belief with no exact gain.");

export type Route = "independent" | "correlated" | "listed" | "enumerated" | "sampled";

/** The best way to the gain of up to `repeats` observations that a belief offers. */
export function routeFor(
  belief: Pick<BeliefView, "has">,
  repeats: number,
  objective: GainObjective = "highest-mean",
): Route {
  const isConjugate = belief.has(normalPosterior) || belief.has(betaPosterior);
  const hasFormula =
    objective === "squared-error"
      ? isConjugate && belief.has(spread) && belief.has(noise)
      : belief.has(exactGain);
  if (hasFormula) return "independent";
  if (belief.has(gaussianShift)) return "correlated";
  if (belief.has(nextMeans)) return "listed";
  return repeats === 1 && belief.has(finiteOutcomes) ? "enumerated" : "sampled";
}

export interface GainMethod {
  readonly route: Route;
  readonly draws: number;
  readonly objective?: GainObjective;
}

export function gainIn(situation: Situation, random: Random, method: GainMethod): LogGain {
  const { route, draws, objective = "highest-mean" } = method;
  if (situation.active.length === 1 && objective === "highest-mean") return () => -Infinity;
  switch (route) {
    case "independent":
      return independentGain(situation, objective);
    case "correlated":
      return correlatedGain(situation, objective);
    case "listed":
      return listedGain(situation.belief, riseIn(situation, objective));
    case "enumerated":
      return enumeratedGain(situation.belief, riseIn(situation, objective));
    case "sampled":
      return sampledGain(situation, objective, random, draws);
  }
}
