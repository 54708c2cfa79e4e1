// What policies may ask of a belief. Values are mirrored when the user minimises. Outcomes never
// are: to a policy that looks ahead they are only something to hand back to a fork.
import type { Random, Vector } from "@optilearn/math";
import type { Chance } from "../model/model.js";
import type { Indices } from "../model/situation.js";
import { defineCapability, unchanged } from "./capability.js";

export interface Spread {
  /** Of each value, not of an outcome. Infinite where nothing bounds it yet. */
  readonly variances: Vector;
}
export const spread = defineCapability<Spread>({
  name: "spread",
  summary: "the variance of each value",
  members: ["variances"],
  mirror: unchanged,
});

export interface Noise {
  /** How far one observation strays from the value, as a variance in the value's units. */
  noiseVariance(index: number): number;
}
export const noise = defineCapability<Noise>({
  name: "noise",
  summary: "the variance of an observation about its value",
  members: ["noiseVariance"],
  mirror: unchanged,
});

export interface Quantiles {
  quantile(index: number, probability: number): number;
}
export const quantiles = defineCapability<Quantiles>({
  name: "quantiles",
  summary: "quantiles of each value",
  members: ["quantile"],
  mirror: (offer) => ({ quantile: (index, p) => -offer.quantile(index, 1 - p) }),
});

export interface LatentScale {
  /**
   * The moments of a rising transform of the values, under which they are nearer to normal. Its
   * origin is arbitrary, and around the best outcome its unit is the user's.
   */
  latent(): { readonly means: Vector; readonly variances: Vector };
}
export const latentScale = defineCapability<LatentScale>({
  name: "latent-scale",
  summary: "means and variances on a scale where skewed values are normal",
  members: ["latent"],
  mirror: (offer) => ({
    latent() {
      const { means, variances } = offer.latent();
      const negated = new Float64Array(means.length);
      for (let i = 0; i < negated.length; i++) negated[i] = -means[i]!;
      return { means: negated, variances };
    },
  }),
});

export interface TruthDraws {
  /** Writes one joint draw of the values to `into`, at the positions in `among` at least. */
  drawTruth(random: Random, into: Float64Array, among: Indices): void;
}
export const truthDraws = defineCapability<TruthDraws>({
  name: "truth-draws",
  summary: "joint draws of the true values",
  members: ["drawTruth"],
  mirror: (offer) => ({
    drawTruth(random, into, among) {
      offer.drawTruth(random, into, among);
      for (let k = 0; k < among.length; k++) into[among[k]!]! *= -1;
    },
  }),
});

export interface OutcomeDraws {
  /** A draw from the predictive distribution: doubt about the value, and noise, together. */
  drawOutcome(index: number, random: Random): number;
}
export const outcomeDraws = defineCapability<OutcomeDraws>({
  name: "outcome-draws",
  summary: "draws of the next outcome",
  members: ["drawOutcome"],
  mirror: unchanged,
});

export interface FiniteOutcomes {
  outcomes(index: number): readonly Chance<number>[];
}
export const finiteOutcomes = defineCapability<FiniteOutcomes>({
  name: "finite-outcomes",
  summary: "a finite list of the next outcomes, with their probabilities",
  members: ["outcomes"],
  mirror: unchanged,
});

export interface ExactGain {
  /**
   * log(E max(m′, c) − max(m, c)), where m′ is the mean after `repeats` more observations and c
   * the threshold. To offer it is to promise that they move no other alternative's mean.
   */
  logGain(index: number, threshold: number, repeats: number): number;
}
export const exactGain = defineCapability<ExactGain>({
  name: "exact-gain",
  summary: "the exact gain of one alternative against a threshold",
  members: ["logGain"],
  // Means are martingales, so the gain in the maximum equals the fall in the minimum.
  mirror: (offer) => ({ logGain: (index, c, repeats) => offer.logGain(index, -c, repeats) }),
});

/** The means move by `scale · direction · Z`, with Z standard normal. */
export interface Shift {
  /** May be overwritten by the next call. */
  readonly direction: Vector;
  readonly scale: number;
}
export interface GaussianShift {
  /** How `repeats` observations of one alternative move the means at `among`, at least. */
  shift(index: number, repeats: number, among: Indices): Shift;
}
export const gaussianShift = defineCapability<GaussianShift>({
  name: "gaussian-shift",
  summary: "the normal shift of all means that an observation causes",
  members: ["shift"],
  mirror: unchanged,
});

export interface Bounds {
  /** Every value and every outcome lies within these. */
  readonly bounds: readonly [low: number, high: number];
}
export const bounds = defineCapability<Bounds>({
  name: "bounds",
  summary: "bounds on values and outcomes",
  members: ["bounds"],
  mirror: ({ bounds: [low, high] }) => ({ bounds: [-high, -low] }),
});

export interface PlugInValues {
  /** The values if the parameters were at their means. In a nonlinear model, not the means. */
  plugInValues(): Vector;
}
export const plugInValues = defineCapability<PlugInValues>({
  name: "plug-in-values",
  summary: "the values at the mean parameters",
  members: ["plugInValues"],
  mirror: (offer) => ({ plugInValues: () => Float64Array.from(offer.plugInValues(), (x) => -x) }),
});

export interface NextMeans {
  /**
   * Visits what the means may be after `repeats` observations of one alternative: every case if
   * outcomes can be counted, or else the nodes of a fine quadrature. The weights sum to 1.
   */
  forEachNextMeans(
    index: number,
    repeats: number,
    visit: (weight: number, means: Vector) => void,
  ): void;
}
export const nextMeans = defineCapability<NextMeans>({
  name: "next-means",
  summary: "the distribution of all means after an observation",
  members: ["forEachNextMeans"],
  mirror: (offer) => ({
    forEachNextMeans(index, repeats, visit) {
      let negated: Float64Array | undefined;
      offer.forEachNextMeans(index, repeats, (weight, means) => {
        negated ??= new Float64Array(means.length);
        for (let i = 0; i < negated.length; i++) negated[i] = -means[i]!;
        visit(weight, negated);
      });
    },
  }),
});
