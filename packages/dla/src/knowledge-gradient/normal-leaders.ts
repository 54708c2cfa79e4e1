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
export class NormalLeaders {
  /** Under a flat prior nearly all tie, and a list that long is costly to allocate each time. */
  #leaders = new Int32Array(0);

  constructor(private readonly repeats: number) {}

  /** Overwritten by the next call. */
  find({ belief, active, eligible }: Situation): Int32Array {
    if (this.#leaders.length < eligible.length) this.#leaders = new Int32Array(eligible.length);
    const leaders = this.#leaders;
    const { repeats } = this;
    const { means } = belief;
    const { variances } = belief.use(spread);
    const noises = belief.use(noise);
    const exact = belief.use(exactGain);
    const rivals = new Rivals(means, active);
    const { leader, highest, runnerUp } = rivals;

    let count = 0;
    let best = -Infinity;
    let bestVariance = NaN;
    let bestNoise = NaN;
    let bestGap = NaN;
    let bestShift = NaN;
    let clearlyWider = NaN;
    let allowance = NaN;
    let beatenVariance = NaN;
    let beatenNoise = NaN;
    let beatenGap = NaN;
    for (let k = 0, n = eligible.length; k < n; k++) {
      const i = eligible[k]!;
      const variance = variances[i]!;
      const noiseVariance = noises.noiseVariance(i);
      const gap = i === leader ? highest - runnerUp : highest - means[i]!;
      if (variance <= bestVariance && noiseVariance >= bestNoise) {
        // The margins keep rounding from ruling out what the plain formula would call a tie.
        if (gap > clearlyWider) continue;
        if (gap === bestGap && variance === bestVariance && noiseVariance === bestNoise) {
          leaders[count++] = i;
          continue;
        }
      }
      if (gap >= beatenGap && variance === beatenVariance && noiseVariance === beatenNoise)
        continue;
      const shift = variance * (variance / (variance + noiseVariance / repeats));
      if (shift / bestShift - (gap * gap) / shift < allowance) continue;

      const gain = exact.logGain(i, rivals.of(i), repeats);
      if (gain < best) {
        beatenVariance = variance;
        beatenNoise = noiseVariance;
        beatenGap = gap;
        continue;
      }
      if (gain > best) count = 0;
      leaders[count++] = i;
      best = gain;
      if (gain === -Infinity) continue;
      bestVariance = variance;
      bestNoise = noiseVariance;
      bestGap = gap;
      bestShift = shift;
      clearlyWider = gap + 1e-9 * (gap + Math.sqrt(shift));
      allowance = 2 * (best - logDensityAtZero) - Math.log(shift) + 1 - 1e-9 * (1 + Math.abs(best));
    }
    return leaders.subarray(0, count);
  }
}
