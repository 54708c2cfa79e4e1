import { exactGain, noise, type Situation, spread } from "@optilearn/core";
import { Rivals } from "./rivals.js";

const logDensityAtZero = -0.5 * Math.log(2 * Math.PI);

/**
 * The alternatives with the highest knowledge gradient under independent normal beliefs, found
 * without computing most of them.
 *
 * With s the sd of the change in a mean and d its gap to its rival, the gain rises with s, falls
 * with d, and is at most s·φ(d/s). Bounding log s by its tangent at the best s so far leaves a
 * test with no logarithm or root in it.
 */
export function normalLeaders({ belief, active, eligible }: Situation, repeats: number): number[] {
  const { means } = belief;
  const { variances } = belief.use(spread);
  const noises = belief.use(noise);
  const exact = belief.use(exactGain);
  const rivals = new Rivals(means, active);
  const { leader, highest, runnerUp } = rivals;

  const leaders: number[] = [];
  let best = -Infinity;
  let bestShift = NaN;
  let bestGap = NaN;
  let clearlyWider = NaN;
  let allowance = NaN;
  for (let k = 0; k < eligible.length; k++) {
    const i = eligible[k]!;
    const variance = variances[i]!;
    const shift = variance * (variance / (variance + noises.noiseVariance(i) / repeats));
    const gap = i === leader ? highest - runnerUp : highest - means[i]!;
    if (shift === bestShift && gap === bestGap) {
      leaders.push(i);
      continue;
    }
    // The margins keep rounding from ruling out what the plain formula would call a tie.
    if (shift <= bestShift && gap > clearlyWider) continue;
    if (shift / bestShift - (gap * gap) / shift < allowance) continue;

    const gain = exact.logGain(i, rivals.of(i), repeats);
    if (gain < best) continue;
    if (gain > best) leaders.length = 0;
    leaders.push(i);
    best = gain;
    if (gain === -Infinity) continue;
    bestShift = shift;
    bestGap = gap;
    clearlyWider = gap + 1e-9 * (gap + Math.sqrt(shift));
    allowance = 2 * (best - logDensityAtZero) - Math.log(shift) + 1 - 1e-9 * (1 + Math.abs(best));
  }
  return leaders;
}
