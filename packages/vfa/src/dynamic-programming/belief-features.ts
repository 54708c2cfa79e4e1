import { dot, normalGain } from "@optilearn/math";

/** A belief about a few alternatives, by its first two moments. */
export interface Moments {
  readonly means: readonly number[];
  readonly variances: readonly number[];
  readonly noises: readonly number[];
}

/**
 * What there is left to learn: for one, √r and all r of the remaining experiments, the largest
 * and the total gain from spending them on one alternative. They scale with the values and ignore
 * a shift, so one fit serves every problem.
 */
export function beliefFeatures({ means, variances, noises }: Moments, remaining: number): number[] {
  const best = Math.max(...means);
  const leader = means.indexOf(best);
  const second = Math.max(...means.filter((_, i) => i !== leader));
  const features: number[] = [];
  for (const repeats of [1, Math.sqrt(remaining), remaining]) {
    let [largest, total] = [0, 0];
    for (let i = 0; i < means.length; i++) {
      const variance = variances[i]!;
      const shift = variance / Math.sqrt(variance + noises[i]! / repeats);
      const gap = i === leader ? best - second : best - means[i]!;
      if (!(gap < 30 * shift)) continue;
      const gain = shift * normalGain(-gap / shift);
      largest = Math.max(largest, gain);
      total += gain;
    }
    features.push(largest, total);
  }
  return features;
}

/** What a state is worth if nothing more is learnt. The regression explains the rest. */
export function plainValue({ means }: Moments, remaining: number, isCumulative: boolean): number {
  return (isCumulative ? remaining : 1) * Math.max(...means);
}

export function fittedValue(
  state: Moments,
  remaining: number,
  isCumulative: boolean,
  weights: readonly number[],
): number {
  const premium = remaining === 0 ? 0 : dot(weights, beliefFeatures(state, remaining));
  return plainValue(state, remaining, isCumulative) + Math.max(0, premium);
}
