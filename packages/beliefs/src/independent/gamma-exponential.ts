import { defineBelief, field, limits, type OutcomeSummary, type Warning } from "@optilearn/core";
import { drawExponential, type Random } from "@optilearn/math";
import { noiseMismatch } from "../diagnostics/noise-mismatch.js";
import { logBetaGain } from "./beta-gain.js";
import { gammaFamily, gammaRanges, GammaRateBelief } from "./gamma-rate-belief.js";
import { standardOffers } from "./standard-offers.js";

class GammaExponentialBelief extends GammaRateBelief {
  readonly fallsWithOutcomes = true;

  refuses(outcome: number): string | undefined {
    return outcome >= 0 ? undefined : "a waiting time of at least 0";
  }

  observe(index: number, outcome: number): void {
    this.record(index, 1, outcome);
  }

  observeCounts(index: number, successes: number, trials: number): void {
    this.record(index, trials, successes);
  }

  anticipateMany(index: number, count: number): void {
    this.record(index, count, count / this.columns.mean[index]!);
  }

  override diagnose(seen: OutcomeSummary): Warning[] {
    const remedy = "These waits are not exponential: leave the belief out, and reverse the goal";
    return [...super.diagnose(seen), ...noiseMismatch(seen, (_, { mean }) => mean ** 2, remedy)];
  }

  /** E λ². An outcome is a time and not a rate, so this is its inverse Fisher information. */
  noiseVariance(index: number): number {
    return this.columns.variance[index]! + this.columns.mean[index]! ** 2;
  }

  drawOutcome(index: number, random: Random): number {
    const { shape, rate } = this.columns;
    const wait = rate[index]! * Math.expm1(drawExponential(random) / shape[index]!);
    return Math.min(wait, limits.magnitude);
  }

  /** The next mean is its ceiling, reached if no time passes, times a Beta(shape, repeats). */
  logGain(index: number, threshold: number, repeats: number): number {
    const shape = this.columns.shape[index]!;
    const ceiling = (shape + repeats) / this.columns.rate[index]!;
    const rest = (ceiling - threshold) / ceiling;
    return Math.log(ceiling) + logBetaGain(shape, repeats, threshold / ceiling, rest);
  }
}

/**
 * Independent rates with gamma priors, learnt from exponential waiting times.
 *
 * The value is the rate, so to maximise is to seek the shortest waits.
 *
 * Powell and Ryzhov, Optimal Learning, section 4.7.2.
 */
export const gammaExponential = defineBelief({
  id: "gamma-exponential",
  summary: "Independent rates, from waiting times.",
  options: {
    shape: field.perAlternative(gammaRanges.shape).default(1).about("Prior number of waits."),
    rate: field.perAlternative(gammaRanges.rate).default(1).about("Their total length."),
  },
  offers: standardOffers,
  create: (options, { perAlternative }) =>
    new GammaExponentialBelief(gammaFamily(options)).start({
      shape: perAlternative("shape", options.shape),
      rate: perAlternative("rate", options.rate),
    }),
});
