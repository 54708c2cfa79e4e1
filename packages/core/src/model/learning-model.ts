import { drawCategorical, type Random } from "@optilearn/math";
import { finiteOutcomes, outcomeDraws } from "../belief/capabilities.js";
import type { BeliefView } from "../belief/view.js";
import type { FiniteModel } from "./model.js";
import { maxAmong, type Situation } from "./situation.js";

/** An outcome as the belief predicts it, from whichever capability it offers. */
export function imagineOutcome(belief: BeliefView, index: number, random: Random): number {
  if (belief.has(outcomeDraws)) return belief.use(outcomeDraws).drawOutcome(index, random);
  const chances = belief.use(finiteOutcomes).outcomes(index);
  const probabilities = chances.map(({ probability }) => probability);
  return chances[drawCategorical(random, probabilities)]!.outcome;
}

/**
 * Learning as a five-element model that starts from `situation`, for looking ahead. It holds the
 * context and the eligible alternatives as they are now. Listing its outcomes needs a belief
 * with `finiteOutcomes`; drawing them needs that or `outcomeDraws`.
 */
export function learningModel(situation: Situation): FiniteModel<Situation, number, number> {
  const decisions = Array.from(situation.eligible);
  const isCumulative = situation.objective === "cumulative";
  return {
    initial: situation,
    isFinal: ({ remaining }) => remaining <= 0,
    decisions: () => decisions,
    outcomes: ({ belief }, index) => belief.use(finiteOutcomes).outcomes(index),
    draw: ({ belief }, index, random) => imagineOutcome(belief, index, random),
    transition(state, index, outcome) {
      const belief = state.belief.fork();
      belief.observe(index, outcome);
      const counts = Float64Array.from(state.counts as ArrayLike<number>);
      counts[index]!++;
      return {
        ...state,
        belief,
        counts,
        observations: state.observations + 1,
        step: state.step + 1,
        remaining: state.remaining - 1,
      };
    },
    // The mean stands in for the outcome: the expectation is the same, with less noise.
    contribution: ({ belief }, index) => (isCumulative ? belief.means[index]! : 0),
    finalValue: ({ belief, active }) => (isCumulative ? 0 : maxAmong(belief.means, active)),
  };
}
