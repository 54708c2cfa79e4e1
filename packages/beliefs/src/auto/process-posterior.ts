import { drawNormal } from "@optilearn/math";
import type { ProcessBelief } from "../gaussian-process/process-belief.js";
import type { Posterior } from "../pooled/posterior.js";

export function processPosterior(process: ProcessBelief): Posterior {
  return {
    means: process.means as Float64Array,
    variances: process.variances as Float64Array,
    noiseVariance: (index) => process.noiseVariance(index),
    drawTruth: (random, into, among) => process.drawTruth(random, into, among),
    drawOutcome: (index, value, random) =>
      value + Math.sqrt(process.noiseVariance(index)) * drawNormal(random),
  };
}
