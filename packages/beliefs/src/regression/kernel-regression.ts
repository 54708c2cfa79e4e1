import {
  anticipation,
  bulkAnticipation,
  countUpdates,
  defineBelief,
  diagnostics,
  field,
  gaussianShift,
  growth,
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
import { KernelBelief } from "./kernel-belief.js";

const positive = field.number({ above: 0 });

/** Keeps the weights, which are inverse variances, finite. */
const leastVariance = 1e-200;

/**
 * A local average of the outcomes, under a Gaussian kernel. The doubt about a value grows with
 * its distance from the data, up to the prior's. An alternative's own outcomes outweigh its
 * neighbours' in the end, so a bandwidth that is too wide slows learning but does not bias it.
 *
 * It suits smooth values over a few features. With n alternatives of which m have been tried,
 * the first reading after an outcome costs O(n·m).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.13.5.
 */
export const kernelRegression = defineBelief({
  id: "kernel-regression",
  summary: "A local average of the outcomes of alternatives with similar features.",
  version: 2,
  options: {
    bandwidth: field
      .either(positive, field.list(positive, { minLength: 1 }))
      .optional()
      .about("The kernel's sd in the features' units, or one for each; else from their extent."),
    mean: field.number().default(0).about("The prior mean, which holds far from the data."),
    sd: positive.default(1).about("The prior's standard deviation."),
    noiseSd: positive.default(1).about("Of an outcome about the value."),
  },
  offers: [
    spread,
    noise,
    quantiles,
    truthDraws,
    outcomeDraws,
    gaussianShift,
    growth,
    relocation,
    countUpdates,
    anticipation,
    bulkAnticipation,
    diagnostics,
  ],
  create({ bandwidth, mean, sd, noiseSd }, { alternatives, refuse }) {
    const layout = new FeatureLayout(alternatives.features(0) ?? [], "features of an alternative");
    const { names } = layout;
    if (names.length === 0) {
      throw new OptilearnError(
        "invalid-option",
        'The belief "kernel-regression" averages over similar features, and the alternatives have none. Give each some features, or use "normal".',
      );
    }
    const bandwidths = typeof bandwidth === "number" ? names.map(() => bandwidth) : bandwidth;
    if (bandwidths && bandwidths.length !== names.length) {
      refuse(
        "bandwidth",
        `is a list of ${bandwidths.length}; expected one number, or one for each of the ${names.length} features`,
      );
    }
    const rows = Array.from({ length: alternatives.size }, (_, i) =>
      layout.row(alternatives.features(i)),
    );
    const variance = Math.max(sd * sd, leastVariance);
    const noiseVariance = Math.max(noiseSd * noiseSd, leastVariance);
    const extents = names.map((_, column) => extentOf(rows, column));
    return new KernelBelief({ layout, bandwidths, mean, variance, noiseVariance }, rows, extents);
  },
});
