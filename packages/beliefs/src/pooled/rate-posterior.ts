import type { Indices } from "@optilearn/core";
import { drawBeta, drawCategorical, logBeta, type Random } from "@optilearn/math";
import type { Moments, Posterior } from "./posterior.js";
import type { Samples } from "./samples.js";
import { allowingEquals, mixtureMoments, spreadGrid, weightsOf } from "./spread-grid.js";

/** Of the sd of the log-odds. Rates that are uniform from 0 to 1 count as about 1.4. */
const grid = allowingEquals(spreadGrid(0.01, 0.55, 2, 12), 0.05);

/** The rates are beta with this `strength`, about a level that is beta with this mean and weight. */
interface Level {
  readonly strength: number;
  readonly mean: number;
  readonly weight: number;
}

function strengthOf(sd: number, mean: number): number {
  return 1 / (sd * sd * mean * (1 - mean));
}

/**
 * The alternatives' beta-binomial log-likelihoods under one spread, of which an outcome changes only
 * one. The level is rounded well within its own doubt, so that the rest can be kept.
 */
class Likelihoods {
  #logOdds = NaN;
  #alpha = 0;
  #beta = 0;
  #empty = 0;
  /** For each alternative: the trials and successes that its term is of, and the term. */
  #terms = new Float64Array(0);

  constructor(private readonly sd: number) {}

  sum(
    { mean, weight }: Level,
    { counts, nonzeros, size }: Samples,
    tried: readonly number[],
  ): number {
    const doubt = 1 / Math.sqrt(weight * mean * (1 - mean));
    const step = 2 ** Math.min(-2, Math.floor(Math.log2(doubt / 2)));
    const logOdds = step * Math.round(Math.log(mean / (1 - mean)) / step);
    if (logOdds !== this.#logOdds || this.#terms.length !== 3 * size) {
      this.#logOdds = logOdds;
      this.#alpha = (1 + Math.exp(logOdds)) / this.sd ** 2;
      this.#beta = (1 + Math.exp(-logOdds)) / this.sd ** 2;
      this.#empty = logBeta(this.#alpha, this.#beta);
      this.#terms =
        this.#terms.length === 3 * size ? this.#terms.fill(0) : new Float64Array(3 * size);
    }
    const terms = this.#terms;
    let sum = 0;
    for (const i of tried) {
      const trials = counts[i]!;
      const successes = nonzeros[i]!;
      if (terms[3 * i] !== trials || terms[3 * i + 1] !== successes) {
        terms[3 * i] = trials;
        terms[3 * i + 1] = successes;
        terms[3 * i + 2] =
          logBeta(this.#alpha + successes, this.#beta + (trials - successes)) - this.#empty;
      }
      sum += terms[3 * i + 2]!;
    }
    return sum;
  }
}

/** Saves work between one posterior and the next, and never shows in a result. */
export type RateCache = readonly Likelihoods[];

export function createRateCache(): RateCache {
  return grid.sds.map((sd) => new Likelihoods(sd));
}

/** The level weighs each rate by the trials that it is worth, given that the rates differ. */
function levelOf(
  sd: number,
  start: number,
  { counts, nonzeros }: Samples,
  tried: readonly number[],
): Level {
  let [mean, weight] = [start, 1];
  for (let round = 0; round < 2; round++) {
    const strength = strengthOf(sd, mean);
    // Half a success and half a failure are Jeffreys's prior.
    let successes = 0.5;
    weight = 1;
    for (const i of tried) {
      const worth = (strength + 1) / (strength + counts[i]!);
      successes += worth * nonzeros[i]!;
      weight += worth * counts[i]!;
    }
    mean = Math.min(successes / weight, 1 - 1e-15);
  }
  return { strength: strengthOf(sd, mean), mean, weight };
}

/** The chances of an outcome other than 0: beta-binomial, averaged over the spread between them. */
export class RatePosterior implements Posterior {
  readonly #levels: readonly Level[];
  readonly #weights: readonly number[];
  #moments: Moments | undefined;

  constructor(
    private readonly samples: Samples,
    cache: RateCache,
  ) {
    const tried = samples.tried();
    let [successes, trials] = [0.5, 1];
    for (const i of tried) {
      successes += samples.nonzeros[i]!;
      trials += samples.counts[i]!;
    }
    const start = Math.min(successes / trials, 1 - 1e-15);
    this.#levels = grid.sds.map((sd) => levelOf(sd, start, samples, tried));
    // Laplace's method integrates the level out.
    this.#weights = weightsOf(
      this.#levels.map(
        (level, g) =>
          grid.logPriors[g]! + cache[g]!.sum(level, samples, tried) - Math.log(level.weight) / 2,
      ),
    );
  }

  get means(): Float64Array {
    return this.#summarise().means;
  }

  get variances(): Float64Array {
    return this.#summarise().variances;
  }

  /** E p(1 − p). */
  noiseVariance(index: number): number {
    const mean = this.means[index]!;
    return Math.max(0, mean * (1 - mean) - this.variances[index]!);
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    const { strength, mean, weight } = this.#levels[drawCategorical(random, this.#weights)]!;
    const level = drawBeta(random, weight * mean, weight * (1 - mean));
    const alpha = Math.max(1e-9, strength * level);
    const beta = Math.max(1e-9, strength * (1 - level));
    const { counts, nonzeros } = this.samples;
    for (let k = 0; k < among.length; k++) {
      const i = among[k]!;
      into[i] = drawBeta(random, alpha + nonzeros[i]!, beta + (counts[i]! - nonzeros[i]!));
    }
  }

  drawOutcome(_: number, rate: number, random: Random): number {
    return random.uniform() < rate ? 1 : 0;
  }

  #summarise(): Moments {
    const { counts, nonzeros, size } = this.samples;
    return (this.#moments ??= mixtureMoments(
      this.#weights,
      size,
      (g, i) => {
        const { strength, mean } = this.#levels[g]!;
        return (strength * mean + nonzeros[i]!) / (strength + counts[i]!);
      },
      (g, i, rate) => {
        const { strength, mean, weight } = this.#levels[g]!;
        const total = strength + counts[i]!;
        const fromLevel = ((strength / total) ** 2 * mean * (1 - mean)) / (weight + 1);
        return (rate * (1 - rate) + total * fromLevel) / (total + 1);
      },
    ));
  }
}
