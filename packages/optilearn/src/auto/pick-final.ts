import {
  exactGain,
  finiteOutcomes,
  gaussianShift,
  nextMeans,
  noise,
  normalGammaPosterior,
  normalPosterior,
  type PolicySetup,
  type Rationale,
  spread,
  truthDraws,
} from "@optilearn/core";
import { greedy, thompson, topTwoThompson } from "@optilearn/cfa";
import { expectedImprovement, independentKg, knowledgeGradient } from "@optilearn/dla";

/** Up to this many experiments an alternative, a single one can still change the choice. */
const fewEach = 5;

const exact = (): Rationale => ({
  picked: knowledgeGradient(),
  why: "Only the final choice counts, and the belief gives the exact value of an experiment.",
});

/** The policy when only the last choice counts, for a belief that does not predict from features. */
export function pickFinal({ belief, budget, alternatives }: PolicySetup): Rationale {
  if (belief.has(gaussianShift) || (belief.has(normalPosterior) && belief.has(exactGain))) {
    return exact();
  }
  if (belief.has(spread) && belief.has(noise)) {
    if (belief.has(finiteOutcomes)) {
      return {
        picked: independentKg(),
        why: "One discrete outcome can rarely change the leader, which stalls the exact knowledge gradient but not its normal form.",
      };
    }
    if (belief.has(nextMeans) || belief.has(normalGammaPosterior) || !belief.has(exactGain)) {
      return {
        picked: independentKg(),
        why: "Only the final choice counts, and the normal form of the knowledge gradient does well here at a fraction of the exact one's cost.",
      };
    }
  }
  const canDraw = belief.has(truthDraws);
  const hasSpread = belief.has(spread);
  const isShort = budget <= fewEach * alternatives.size;
  if (belief.has(exactGain) && (isShort || !(canDraw && hasSpread))) return exact();
  if (canDraw && hasSpread) {
    return {
      picked: topTwoThompson(),
      why: "Only the final choice counts, and top-two sampling keeps testing the leader against its likeliest rivals however long the search.",
    };
  }
  if (canDraw) return { picked: thompson(), why: "The belief offers only means and draws." };
  if (hasSpread) {
    return { picked: expectedImprovement(), why: "The belief offers only means and spreads." };
  }
  return { picked: greedy(), why: "The belief says nothing of its own doubt." };
}
