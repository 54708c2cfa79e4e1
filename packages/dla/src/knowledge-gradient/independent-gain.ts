import { exactGain, noise, type Situation, spread } from "@optilearn/core";
import { logAddExp } from "@optilearn/math";
import { type GainObjective, type LogGain, magnitudes } from "./objective.js";
import { Rivals } from "./rivals.js";

/** The sd of the change in a normal or beta mean that `repeats` observations bring. */
export function shiftSd(variance: number, noiseVariance: number, repeats: number): number {
  if (variance === 0 || variance === Infinity) return variance;
  return variance / Math.sqrt(variance + noiseVariance / repeats);
}

/** The gain when an observation moves one mean alone. */
export function independentGain({ belief, active }: Situation, objective: GainObjective): LogGain {
  if (objective === "squared-error") {
    const { variances } = belief.use(spread);
    const noises = belief.use(noise);
    return (i, repeats) => 2 * Math.log(shiftSd(variances[i]!, noises.noiseVariance(i), repeats));
  }
  const offer = belief.use(exactGain);
  if (objective === "highest-mean") {
    const rivals = new Rivals(belief.means, active);
    return (index, repeats) => offer.logGain(index, rivals.of(index), repeats);
  }
  const rivals = new Rivals(magnitudes(belief.means), active);
  // max(|m|, c) has one corner at c and one at −c, and each gains as a threshold does.
  return (index, repeats) => {
    const rival = Math.max(0, rivals.of(index));
    return logAddExp(offer.logGain(index, rival, repeats), offer.logGain(index, -rival, repeats));
  };
}
