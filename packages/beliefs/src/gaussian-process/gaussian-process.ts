import {
  anticipation,
  bulkAnticipation,
  contextual,
  countUpdates,
  defineBelief,
  diagnostics,
  gaussianShift,
  growth,
  latentScale,
  noise,
  OptilearnError,
  outcomeDraws,
  quantiles,
  relocation,
  spread,
  truthDraws,
} from "@optilearn/core";
import { extentOf } from "../features/feature-extent.js";
import { FeatureLayout } from "../features/feature-layout.js";
import { Evidence } from "./evidence.js";
import { featureRelevance } from "./feature-relevance.js";
import { options, settingsOf } from "./options.js";
import { ProcessBelief } from "./process-belief.js";

/**
 * Kriging: alternatives with similar features have similar values, and how similar is learnt from
 * the outcomes, as are the noise and a warp that evens out skewed outcomes. It suits costly
 * experiments among many described alternatives. It fails where the features say nothing of the
 * value, or the noise differs greatly by place.
 *
 * With outcomes at n places and M alternatives, the first reading after an outcome costs
 * O(n³ + M·n²). Powell, Reinforcement Learning and Stochastic Optimization, section 7.7.2.
 */
export const gaussianProcess = defineBelief({
  id: "gaussian-process",
  summary: "Kriging over numeric and category features, which learns its length scales and noise.",
  version: 2,
  options,
  offers: [
    spread,
    noise,
    quantiles,
    latentScale,
    truthDraws,
    outcomeDraws,
    gaussianShift,
    growth,
    relocation,
    anticipation,
    countUpdates,
    contextual,
    featureRelevance,
    bulkAnticipation,
    diagnostics,
  ],
  create(given, { alternatives, refuse, goal = "maximize" }) {
    const example = alternatives.size > 0 ? alternatives.features(0) : undefined;
    const layout = new FeatureLayout(example ?? [], "features of every alternative");
    if (layout.names.length === 0) {
      throw new OptilearnError(
        "invalid-option",
        'The belief "gaussian-process" learns from features, and the alternatives have none. ' +
          'Give each some features, or use "normal", "beta-bernoulli" or "correlated-normal".',
      );
    }
    const rows = Array.from({ length: alternatives.size }, (_, index) =>
      layout.row(alternatives.features(index)),
    );
    return new ProcessBelief(settingsOf(given, layout, refuse, goal), layout, rows, {
      extents: layout.names.map((_, column) => extentOf(rows, column)),
      evidence: new Evidence(),
      suppositions: undefined,
    });
  },
});
