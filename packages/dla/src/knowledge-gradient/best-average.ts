/** What is known of a value-of-information curve, which never falls as repeats are added. */
export interface Curve {
  logGain(repeats: number): number;
  /** The most repeats to consider. */
  readonly horizon: number;
  /** No number of repeats gains more. */
  readonly logCeiling: number;
  /** It has no saw teeth, so that its average has a single peak nearby. */
  readonly isSmooth: boolean;
}

/** Saw teeth are searched one by one up to here, and in steps of `coarseness` of r beyond. */
const exactUpTo = 10_000;
const coarseness = 1 / 128;

/** The repeats strictly between two that were tried, and the gain at the upper one. */
type Gap = readonly [low: number, high: number, logGain: number];

/**
 * The log of the largest gain(r)/r over whole r, or `floor` if that is larger, by branch and
 * bound: no r between a and b averages more than gain(b)/(a + 1).
 */
export function logBestAverage(curve: Curve, floor = -Infinity): number {
  const { horizon, logCeiling, isSmooth } = curve;
  let best = floor;
  let peak = 0;
  const visit = (repeats: number): number => {
    const gain = curve.logGain(repeats);
    const average = gain - Math.log(repeats);
    if (average > best) [best, peak] = [average, repeats];
    return gain;
  };

  // Breadth first, so that a good average is in hand before any gap is searched finely.
  const gaps: Gap[] = [];
  for (let low = 0; low < horizon && logCeiling - Math.log(low + 1) > best;) {
    const high = Math.min(horizon, Math.max(1, 2 * low));
    gaps.push([low, high, visit(high)]);
    low = high;
  }
  for (const [low, high, gain] of gaps) {
    const step = isSmooth || low >= exactUpTo ? Math.max(1, low * coarseness) : 1;
    if (high - low <= step || gain - Math.log(low + 1) <= best) continue;
    const middle = Math.floor((low + high) / 2);
    gaps.push([low, middle, visit(middle)], [middle, high, gain]);
  }

  if (!isSmooth || peak * coarseness < 1) return best;
  let low = Math.floor(peak * (1 - coarseness));
  let high = Math.min(horizon, Math.ceil(peak * (1 + coarseness)));
  while (low < high) {
    const third = Math.floor((high - low) / 3);
    const [left, right] = [low + third, high - third];
    if (visit(left) - Math.log(left) < visit(right) - Math.log(right)) low = left + 1;
    else high = right - 1;
  }
  visit(low);
  return best;
}
