/**
 * An alternative's noise variance, between its own scatter and the common one. It rises readily and
 * falls slowly, because a long tail that has not shown itself yet looks just like little noise.
 */
export function ownNoise(common: number, scatter: number, degrees: number): number {
  const withPrior = (weight: number): number => (weight * common + scatter) / (weight + degrees);
  // Scatter far beyond the common owes nothing to it, and is widened as Student's t would be.
  const apart = degrees > 0 ? (scatter / degrees - 4 * common) * (1 + 4 / degrees) : 0;
  return Math.max(withPrior(3), withPrior(50), apart);
}
