import {
  betaPosterior,
  normalGammaPosterior,
  normalPosterior,
  type Situation,
} from "@optilearn/core";
import type { Bonuses } from "./bonuses.js";

/** An index policy needs any one of these. */
export const conjugatePosteriors = [betaPosterior, normalPosterior, normalGammaPosterior];

/**
 * Each arm's bonus, looked up again only when its parameters change. Counts would not do as the
 * key, since a rollout shows one policy many imagined beliefs.
 */
export class ArmBonuses {
  #values = new Float64Array(0);
  #parameters = new Float64Array(0);

  constructor(readonly bonuses: Bonuses) {}

  /** The bonuses by position, which are current for the eligible arms. */
  of({ belief, eligible, alternatives: { size } }: Situation): Float64Array {
    if (this.#values.length < size) {
      this.#values = new Float64Array(2 * size);
      this.#parameters = new Float64Array(6 * size).fill(NaN);
    }
    const { bonuses } = this;
    const values = this.#values;
    if (belief.has(betaPosterior)) {
      const posterior = belief.use(betaPosterior);
      for (let k = 0; k < eligible.length; k++) {
        const i = eligible[k]!;
        const { alpha, beta } = posterior.betaParameters(i);
        if (this.#moves(i, alpha, beta, 0)) values[i] = bonuses.beta(alpha, beta);
      }
    } else if (belief.has(normalPosterior)) {
      const posterior = belief.use(normalPosterior);
      for (let k = 0; k < eligible.length; k++) {
        const i = eligible[k]!;
        const { variance, noiseVariance: noise } = posterior.normalParameters(i);
        if (this.#moves(i, variance, noise, 0)) values[i] = bonuses.normal(variance, noise);
      }
    } else {
      const posterior = belief.use(normalGammaPosterior);
      for (let k = 0; k < eligible.length; k++) {
        const i = eligible[k]!;
        const { strength, shape, rate } = posterior.normalGammaParameters(i);
        if (this.#moves(i, strength, shape, rate)) {
          values[i] = bonuses.normalGamma(strength, shape, rate);
        }
      }
    }
    return values;
  }

  /** Records an arm's parameters, and says whether they are new. */
  #moves(arm: number, first: number, second: number, third: number): boolean {
    const held = this.#parameters;
    const at = 3 * arm;
    if (held[at] === first && held[at + 1] === second && held[at + 2] === third) return false;
    held[at] = first;
    held[at + 1] = second;
    held[at + 2] = third;
    return true;
  }
}
