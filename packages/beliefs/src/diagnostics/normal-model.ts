import type { Belief, Noise, OutcomeSummary, Spread, Warning } from "@optilearn/core";
import { noiseMismatch } from "./noise-mismatch.js";
import { poorFit } from "./poor-fit.js";
import { priorConflict } from "./prior-conflict.js";

/** All that can be checked of normal values with known noise, where there is no context. */
export function diagnoseNormal(
  belief: Pick<Belief, "means"> & Spread & Noise,
  seen: OutcomeSummary,
  { isIndependent }: { readonly isIndependent: boolean },
): Warning[] {
  const shape = { isNormal: true, isIndependent };
  const conflict = priorConflict(belief, seen, shape);
  const noise = noiseMismatch(seen, (index) => belief.noiseVariance(index));
  const causes = [...conflict, ...noise];
  return causes.length > 0 ? causes : poorFit(belief, seen, shape);
}
