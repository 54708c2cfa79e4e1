import {
  type BeliefView,
  exactGain,
  finiteOutcomes,
  gaussianShift,
  type Need,
  outcomeDraws,
  type Situation,
} from "@optilearn/core";
import type { Random } from "@optilearn/math";
import { correlatedGain } from "./correlated-gain.js";
import { Rivals } from "./rivals.js";
import { sampledGain } from "./sampled-gain.js";

/** The log of the rise in the highest mean that is expected from repeats of one experiment. */
export type LogGain = (index: number, repeats: number) => number;

/** Any one of these gives a route to the gain. */
export const gainNeed: Need = [exactGain, gaussianShift, outcomeDraws, finiteOutcomes];

/** Whether the best route that a belief offers is Monte Carlo. */
export function isGainSampled(belief: Pick<BeliefView, "has">): boolean {
  return !belief.has(exactGain) && !belief.has(gaussianShift);
}

function independentGain({ belief, active }: Situation): LogGain {
  const offer = belief.use(exactGain);
  const rivals = new Rivals(belief.means, active);
  return (index, repeats) => offer.logGain(index, rivals.of(index), repeats);
}

/** The gain by the best route that the belief offers. */
export function gainIn(situation: Situation, random: Random, draws: number): LogGain {
  const { belief, active } = situation;
  if (active.length === 1) return () => -Infinity;
  if (belief.has(exactGain)) return independentGain(situation);
  if (belief.has(gaussianShift)) return correlatedGain(situation);
  return sampledGain(situation, random, draws);
}
