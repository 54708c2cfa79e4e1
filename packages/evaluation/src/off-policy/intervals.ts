import { gammaQuantile, normalQuantile, studentQuantile } from "@optilearn/math";

/** An average outcome per decision. What the log cannot give is null. */
export interface ReplayEstimate {
  readonly estimate: number | null;
  readonly standardError: number | null;
  /** At 95%. */
  readonly interval: readonly [low: number, high: number] | null;
}

/** What an interval needs to know beyond the standard error. */
export interface Support {
  /** The effective number of rows. */
  readonly size: number;
  /** For outcomes of 0 and 1, whichever is the rarer. */
  readonly rare: 0 | 1 | undefined;
}

const z = normalQuantile(0.975);

/**
 * A weighted count of rare events is skewed, and its standard error is too small just when the
 * heavy events were missed. So the limits come from a gamma distribution (Fay and Feuer,
 * Confidence Intervals for Directly Standardized Rates). They add an event of the largest weight;
 * we add half of one, as Jeffreys' interval does, of the weight that the effective size implies.
 */
function rateLimits(rate: number, error: number, size: number): [number, number] {
  const mean = Math.max(0, rate) + 0.5 / size;
  const variance = error ** 2 + 0.5 / size ** 2;
  const [shape, scale] = [mean ** 2 / variance, variance / mean];
  const normal = z * Math.sqrt(variance);
  if (shape > 1e6) return [mean - normal, mean + normal];
  // The added event may raise the upper limit, but must not vouch for the lower one.
  const low = rate > 0 ? Math.max(0, scale * gammaQuantile(0.025, shape) - 0.5 / size) : 0;
  return [Math.min(rate, low), Math.max(scale * gammaQuantile(0.975, shape), mean + normal)];
}

export function withInterval(
  estimate: number,
  standardError: number,
  { size, rare }: Support,
): ReplayEstimate {
  if (!Number.isFinite(estimate)) return { estimate: null, standardError: null, interval: null };
  if (!Number.isFinite(standardError) || !(size > 1)) {
    return { estimate, standardError: null, interval: null };
  }
  if (rare === undefined) {
    const margin = studentQuantile(0.975, Math.max(1, size - 1)) * standardError;
    return { estimate, standardError, interval: [estimate - margin, estimate + margin] };
  }
  const [low, high] = rateLimits(rare === 1 ? estimate : 1 - estimate, standardError, size);
  const top = Math.min(1, high);
  if (rare === 1) return { estimate, standardError, interval: [low, Math.max(estimate, top)] };
  // Where nearly all succeed, noise in the weights skews an estimate the other way.
  const normalTop = Math.min(1, estimate + z * standardError);
  const interval = [Math.min(estimate, 1 - top), Math.max(1 - low, normalTop)] as const;
  return { estimate, standardError, interval };
}

export function rarerOutcome(mean: number, binary: boolean): Support["rare"] {
  if (!binary) return undefined;
  return mean > 0.5 ? 0 : 1;
}
