/** Shifted so that the largest is 0. At least one must be finite. */
export function rebased(logWeights: Float64Array): Float64Array {
  const peak = logWeights.reduce((a, b) => Math.max(a, b));
  return logWeights.map((logWeight) => logWeight - peak);
}

/** Weights that sum to 1. */
export function weightsOf(logWeights: Float64Array): Float64Array {
  const weights = rebased(logWeights).map(Math.exp);
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

/** How many equally weighted truths would say as much, as a share of those that there are. */
export function effectiveShare(logWeights: Float64Array): number {
  return 1 / (logWeights.length * weightsOf(logWeights).reduce((sum, w) => sum + w * w, 0));
}
