/**
 * An alternative's noise variance, between its own scatter and the common one. It rises readily and
 * falls slowly, because a long tail that has not shown itself yet looks just like little noise.
 */
export function ownNoise(common: number, scatter: number, degrees: number): number {
  const withPrior = (weight: number): number => (weight * common + scatter) / (weight + degrees);
  return Math.max(withPrior(3), withPrior(50));
}
