import { defineScorer } from "@optilearn/core";
import { logBestAverage } from "./best-average.js";
import { curveOptions, curveScorer } from "./curve-scorer.js";
import { gainNeed } from "./gain.js";

/**
 * KG(*): the largest gain per experiment, KG(r)/r, over whole r up to the remaining budget.
 *
 * It suits heavy noise and yes-or-no outcomes, where one experiment is worth next to nothing and
 * several are worth much. It takes tens of gains per alternative, or hundreds for a saw-toothed
 * curve that peaks late.
 *
 * Powell and Ryzhov, Optimal Learning, section 4.3.2; Kamiński, Refined knowledge-gradient policy
 * for learning probabilities.
 */
export const kgStar = defineScorer({
  id: "kg-star",
  summary: "The knowledge gradient per experiment, at the best number of repeats.",
  policyClass: "DLA",
  needs: [gainNeed],
  options: curveOptions,
  create: (options, setup) => curveScorer(logBestAverage, options, setup),
});
