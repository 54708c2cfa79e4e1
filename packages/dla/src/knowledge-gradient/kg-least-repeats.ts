import { defineScorer } from "@optilearn/core";
import type { Curve } from "./best-average.js";
import { curveOptions, curveScorer } from "./curve-scorer.js";
import { gainNeed } from "./gain.js";

function logFirstAverage(curve: Curve): number {
  if (curve.logCeiling === -Infinity) return -Infinity;
  let [tooFew, enough] = [0, 1];
  let gain = curve.logGain(enough);
  while (gain === -Infinity) {
    if (enough >= curve.horizon) return gain;
    [tooFew, enough] = [enough, Math.min(curve.horizon, 2 * enough)];
    gain = curve.logGain(enough);
  }
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    const found = curve.logGain(middle);
    if (found === -Infinity) tooFew = middle;
    else [enough, gain] = [middle, found];
  }
  return gain - Math.log(enough);
}

/**
 * KG(r)/r at the least r that could change the choice, within the remaining budget.
 *
 * It is a cheap cure for the ties at 0 that discrete outcomes give the knowledge gradient, which
 * Kamiński describes in Refined knowledge-gradient policy for learning probabilities; the rule is
 * our own. With normal outcomes r is always 1. O(log r) gains per alternative.
 */
export const kgLeastRepeats = defineScorer({
  id: "kg-least-repeats",
  summary: "The knowledge gradient per experiment, at the fewest repeats that could matter.",
  policyClass: "DLA",
  needs: [gainNeed],
  options: curveOptions,
  create: (options, setup) => curveScorer(logFirstAverage, options, setup),
});
