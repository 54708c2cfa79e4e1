import {
  betaPosterior,
  exactGain,
  normalGammaPosterior,
  normalPosterior,
  type PolicySetup,
  type Rationale,
} from "@optilearn/core";
import { probabilityMatching } from "@optilearn/cfa";
import { onlineKg } from "@optilearn/dla";
import { finiteHorizonIndex } from "@optilearn/vfa";

/** Past this the index's tables take seconds to fill, and the end is too far off to plan for. */
const longestHorizon = 1e6;

/** Each different weak beta prior costs the index a solution of about a millisecond. */
const mostBetaArms = 2000;

/** Higher powers gain little more, and in long runs settle on the wrong arm too often. */
const power = 1.5;

/**
 * Chances from a few draws are blunt, which a higher power makes up for. The floor keeps every
 * long shot at a twentieth of what Thompson sampling would give it.
 */
const sampled = { power: 5, floor: 0.05, draws: 12 };

/** The policy when every outcome counts, for a belief that offers draws. */
export function pickCumulative({ belief, budget, alternatives }: PolicySetup): Rationale {
  const isBeta = belief.has(betaPosterior);
  const hasIndex = isBeta || belief.has(normalPosterior) || belief.has(normalGammaPosterior);
  if (!hasIndex || budget > longestHorizon) {
    return {
      picked: probabilityMatching(isBeta || belief.has(normalPosterior) ? { power } : sampled),
      why: "Every outcome counts, and choosing by the chance of being best needs no horizon, copes with delays and gives exact propensities.",
    };
  }
  if (isBeta && alternatives.size > mostBetaArms && belief.has(exactGain)) {
    return {
      picked: onlineKg(),
      why: "Every outcome counts, and the online knowledge gradient weighs learning against the budget left, quickly even for this many alternatives.",
    };
  }
  return {
    picked: finiteHorizonIndex(),
    why: "Every outcome counts, and the finite-horizon index explores only as much as the budget left can repay.",
  };
}
