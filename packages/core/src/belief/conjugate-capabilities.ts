// Each of these promises that the alternatives are independent, that their values stand still,
// and that the parameters given are all that is known. Index policies rest on those promises.
import { defineCapability, unchanged } from "./capability.js";

export interface BetaPosterior {
  /** The value is `offset` plus a Beta(alpha, beta) probability. */
  betaParameters(index: number): { alpha: number; beta: number; offset: number };
}
export const betaPosterior = defineCapability<BetaPosterior>({
  name: "beta-posterior",
  summary: "independent beta posteriors of Bernoulli outcomes",
  members: ["betaParameters"],
  mirror: (offer) => ({
    // −p = −1 + (1 − p), and 1 − p is beta with the parameters exchanged.
    betaParameters(index) {
      const { alpha, beta, offset } = offer.betaParameters(index);
      return { alpha: beta, beta: alpha, offset: -1 - offset };
    },
  }),
});

export interface NormalPosterior {
  /** The value is normal about its mean, and the noise is normal and known. */
  normalParameters(index: number): { variance: number; noiseVariance: number };
}
export const normalPosterior = defineCapability<NormalPosterior>({
  name: "normal-posterior",
  summary: "independent normal posteriors with known noise",
  members: ["normalParameters"],
  mirror: unchanged,
});

export interface NormalGammaPosterior {
  /** The noise precision is Gamma(shape, rate); the value's precision is `strength` times it. */
  normalGammaParameters(index: number): { strength: number; shape: number; rate: number };
}
export const normalGammaPosterior = defineCapability<NormalGammaPosterior>({
  name: "normal-gamma-posterior",
  summary: "independent normal-gamma posteriors, with unknown noise",
  members: ["normalGammaParameters"],
  mirror: unchanged,
});
