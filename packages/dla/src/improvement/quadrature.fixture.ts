/** E max(0, X) for a normal X, by the midpoint rule. */
export function integratedExcess(mean: number, sd: number): number {
  const width = 1e-3;
  let total = 0;
  for (let z = -mean / sd + width / 2; z < 12; z += width) {
    total += (mean + sd * z) * Math.exp(-0.5 * z * z) * width;
  }
  return total / Math.sqrt(2 * Math.PI);
}
