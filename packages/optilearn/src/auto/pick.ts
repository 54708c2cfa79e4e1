import {
  betaPosterior,
  exactGain,
  gaussianShift,
  type PolicySetup,
  type Rationale,
  relocation,
  spread,
  truthDraws,
} from "@optilearn/core";
import { greedy, thompson } from "@optilearn/cfa";
import { expectedImprovement, knowledgeGradient } from "@optilearn/dla";

/** The policy for a study. It goes by what the belief offers, never by the belief's name. */
export function pick({ belief, objective }: PolicySetup): Rationale {
  if (objective === "cumulative" && belief.has(truthDraws)) {
    return {
      picked: thompson(),
      why: "Every outcome counts, and Thompson sampling explores only as much as doubt warrants.",
    };
  }
  if (belief.has(relocation) && belief.has(spread)) {
    return {
      picked: expectedImprovement(),
      why: "The belief predicts from features, where expected improvement searches well and scales to large tables.",
    };
  }
  if (belief.has(betaPosterior) && belief.has(spread)) {
    return {
      picked: expectedImprovement(),
      why: "One yes or no can rarely change the leader, which stalls the knowledge gradient but not expected improvement.",
    };
  }
  if (belief.has(exactGain) || belief.has(gaussianShift)) {
    return {
      picked: knowledgeGradient(),
      why: "Only the final choice counts, and the belief gives the exact value of an experiment.",
    };
  }
  if (belief.has(truthDraws)) {
    return {
      picked: thompson(),
      why: "The belief offers draws, but no exact value of an experiment.",
    };
  }
  if (belief.has(spread)) {
    return { picked: expectedImprovement(), why: "The belief offers only means and spreads." };
  }
  return { picked: greedy(), why: "The belief says nothing of its own doubt." };
}
