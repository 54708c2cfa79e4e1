import { type BeliefView, latentScale, spread } from "@optilearn/core";
import type { Vector } from "@optilearn/math";

/**
 * The means and variances that best stand for a normal belief. Those of skewed values would let a
 * long bad tail pass for a chance of improvement.
 */
export function normalMoments(belief: BeliefView): { means: Vector; variances: Vector } {
  if (belief.has(latentScale)) return belief.use(latentScale).latent();
  return { means: belief.means, variances: belief.use(spread).variances };
}
