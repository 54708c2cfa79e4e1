import {
  type BeliefView,
  normalGammaPosterior,
  normalPosterior,
  type Situation,
} from "@optilearn/core";
import { logAddExp, logStudentPdf } from "@optilearn/math";
import { Rivals } from "../knowledge-gradient/rivals.js";

interface Posterior {
  /** The square of the scale of the value's Student distribution. */
  readonly variance: number;
  readonly noiseVariance: number;
  readonly degrees: number;
}

/** An alternative's claim on a batch, which tops up strengths in proportion to the weights. */
export interface Claim {
  readonly index: number;
  /** What is known already, as a number of observations. */
  readonly strength: number;
  readonly logWeight: number;
  /** The formula has no answer until this is observed: it has no noise, or no finite loss. */
  readonly isUrgent: boolean;
}

function posteriorOf(belief: BeliefView, index: number): Posterior {
  if (!belief.has(normalGammaPosterior)) {
    return { ...belief.use(normalPosterior).normalParameters(index), degrees: Infinity };
  }
  const { strength, shape, rate } = belief.use(normalGammaPosterior).normalGammaParameters(index);
  const noiseVariance = rate / shape;
  return { variance: noiseVariance / strength, noiseVariance, degrees: 2 * shape };
}

const isUnbounded = ({ variance, degrees }: Posterior): boolean =>
  degrees <= 1 || !Number.isFinite(variance);

/** log η: how fast the expected loss to one rival grows with the variance of the comparison. */
function logSensitivity(gap: number, rival: Posterior, leader: Posterior): number {
  const variance = rival.variance + leader.variance;
  const z = gap / Math.sqrt(variance);
  if (isUnbounded(rival) || !Number.isFinite(variance) || !Number.isFinite(z * z)) return -Infinity;
  const { degrees } = rival;
  const tails = Math.log1p((1 + z * z) / (degrees - 1));
  return tails + logStudentPdf(z, degrees) - 0.5 * Math.log(variance);
}

/** The claims of the eligible alternatives that are not yet certain. */
export function claimsIn({ belief, active, eligible }: Situation): Claim[] {
  const { means } = belief;
  const { leader, highest } = new Rivals(means, active);
  const best = posteriorOf(belief, leader);
  const logEta = new Float64Array(means.length);
  let total = -Infinity;
  for (const i of active) {
    if (i === leader) continue;
    logEta[i] = logSensitivity(highest - means[i]!, posteriorOf(belief, i), best);
    total = logAddExp(total, logEta[i]);
  }
  return Array.from(eligible).flatMap((index) => {
    const own = posteriorOf(belief, index);
    const { variance, noiseVariance } = own;
    if (variance === 0) return [];
    // One that is just like the leader has the leader's claim, whichever is listed first.
    const leads =
      means[index] === highest &&
      variance === best.variance &&
      noiseVariance === best.noiseVariance;
    const eta = leads ? total : logEta[index]!;
    if (isUnbounded(own)) return { index, strength: 0, logWeight: Infinity, isUrgent: true };
    if (noiseVariance === 0) return { index, strength: 0, logWeight: eta, isUrgent: true };
    const logWeight = 0.5 * (Math.log(noiseVariance) + eta);
    return { index, strength: noiseVariance / variance, logWeight, isUrgent: false };
  });
}
