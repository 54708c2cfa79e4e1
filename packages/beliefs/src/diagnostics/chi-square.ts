/**
 * A chi-square variable as a standard normal one, by Wilson and Hilferty's cube root. At few degrees
 * of freedom it understates how rare a small sum is, which errs towards silence.
 */
export function chiSquareScore(squares: number, degrees: number): number {
  const variance = 2 / (9 * degrees);
  return (Math.cbrt(squares / degrees) - 1 + variance) / Math.sqrt(variance);
}
