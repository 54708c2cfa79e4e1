/** How far an arm's index exceeds its mean, for each kind of arm. Infinite if it has no index. */
export interface Bonuses {
  beta(alpha: number, beta: number): number;
  normal(variance: number, noiseVariance: number): number;
  normalGamma(strength: number, shape: number, rate: number): number;
}
