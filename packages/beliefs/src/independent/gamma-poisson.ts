import { defineBelief, field, type OutcomeSummary, type Warning } from "@optilearn/core";
import { drawPoisson, logAddExp, type Random } from "@optilearn/math";
import { noiseMismatch } from "../diagnostics/noise-mismatch.js";
import { logBetaGain } from "./beta-gain.js";
import { gammaFamily, gammaRanges, GammaRateBelief } from "./gamma-rate-belief.js";
import { standardOffers } from "./standard-offers.js";

/**
 * The count K is negative binomial. At a whole number k its gain is (shape + k)/p times that of a
 * Beta(shape, k) against p = rate/(rate + repeats), and between whole numbers it is linear.
 */
function logPoissonGain(shape: number, rate: number, threshold: number, repeats: number): number {
  const time = rate + repeats;
  if (!(threshold > shape / time && threshold < Infinity)) return -Infinity;
  const side = threshold >= shape / rate ? 1 : -1;
  const logExcess = (k: number): number => {
    const nextMean = (shape + k) / time;
    const logLead = Math.log(Math.max(0, side * (shape / rate - nextMean)));
    if (k === 0) return logLead;
    const logGain = logBetaGain(shape, k, rate / time, repeats / time);
    return logAddExp(logLead, Math.log((shape + k) / rate) + logGain);
  };
  const below = Math.max(0, Math.floor(threshold * time - shape));
  const part = Math.min(1, Math.max(0, (threshold - (shape + below) / time) * time));
  return logAddExp(Math.log1p(-part) + logExcess(below), Math.log(part) + logExcess(below + 1));
}

class GammaPoissonBelief extends GammaRateBelief {
  refuses(outcome: number): string | undefined {
    return Number.isInteger(outcome) && outcome >= 0 ? undefined : "a count: 0, 1, 2 and so on";
  }

  observe(index: number, outcome: number): void {
    this.record(index, outcome, 1);
  }

  observeCounts(index: number, successes: number, trials: number): void {
    this.record(index, successes, trials);
  }

  anticipateMany(index: number, count: number): void {
    this.record(index, count * this.columns.mean[index]!, count);
  }

  override diagnose(seen: OutcomeSummary): Warning[] {
    const remedy = "These counts are not Poisson: leave the belief out";
    return [...super.diagnose(seen), ...noiseMismatch(seen, (_, { mean }) => mean, remedy)];
  }

  noiseVariance(index: number): number {
    return this.columns.mean[index]!;
  }

  drawOutcome(index: number, random: Random): number {
    return drawPoisson(random, this.drawValue(index, random));
  }

  logGain(index: number, threshold: number, repeats: number): number {
    const { shape, rate } = this.columns;
    return logPoissonGain(shape[index]!, rate[index]!, threshold, repeats);
  }
}

/**
 * Independent rates with gamma priors, learnt from Poisson counts.
 *
 * It suits sales a day, faults a batch and other counts over periods of equal length.
 *
 * Powell and Ryzhov, Optimal Learning, section 4.7.3.
 */
export const gammaPoisson = defineBelief({
  id: "gamma-poisson",
  summary: "Independent rates, from counts of events.",
  options: {
    shape: field.perAlternative(gammaRanges.shape).default(1).about("Prior number of events."),
    rate: field.perAlternative(gammaRanges.rate).default(1).about("The periods that they took."),
  },
  offers: standardOffers,
  create: (options, { perAlternative }) =>
    new GammaPoissonBelief(gammaFamily(options)).start({
      shape: perAlternative("shape", options.shape),
      rate: perAlternative("rate", options.rate),
    }),
});
