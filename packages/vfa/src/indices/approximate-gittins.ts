import { betaVariance } from "./bonus-table.js";
import type { Bonuses } from "./bonuses.js";

function boundary(s: number): number {
  if (s <= 1 / 7) return s / Math.SQRT2;
  const log = Math.log(s);
  if (s <= 100) return Math.exp(-0.02645 * log * log + 0.89106 * log - 0.4873);
  return Math.sqrt(s) * Math.sqrt(2 * log - Math.log(log) - Math.log(16 * Math.PI));
}

/**
 * Powell, Reinforcement Learning and Stochastic Optimization, equation 7.41. Other arms are taken
 * as normal ones with the same variances. The formula diverges with no noise, so `exact` steps in.
 */
export function approximateBonuses(discount: number, exact: Bonuses): Bonuses {
  const decay = -Math.log(discount);
  const normal = (variance: number, noiseVariance: number): number => {
    const s = variance / noiseVariance / decay;
    return s > 0 && s < Infinity
      ? Math.sqrt(noiseVariance * decay) * boundary(s)
      : exact.normal(variance, noiseVariance);
  };
  return {
    normal,
    beta(alpha, beta) {
      const variance = betaVariance(alpha, beta);
      return normal(variance, variance * (alpha + beta));
    },
    normalGamma: (strength, shape, rate) =>
      shape > 1 ? normal(rate / (shape - 1) / strength, rate / (shape - 1)) : Infinity,
  };
}
