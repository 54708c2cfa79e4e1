import type { Indices } from "@optilearn/core";
import { drawGamma, drawNormal, type Random } from "@optilearn/math";
import { NormalHierarchy } from "./normal-hierarchy.js";
import { ownNoise } from "./own-noise.js";
import type { Moments, Posterior } from "./posterior.js";
import type { Samples } from "./samples.js";
import { allowingEquals, mixtureMoments, spreadGrid } from "./spread-grid.js";

/** In units of the sd of one outcome of an alternative picked at random. */
const grid = allowingEquals(spreadGrid(0.003, 0.4, 4, 16), 0.1);

/** Real values, learnt in standard units that come from the outcomes, so that no unit matters. */
export class ValuePosterior implements Posterior {
  readonly #origin: number;
  readonly #unit: number;
  readonly #noises: Float64Array;
  /** Of the Student distribution that doubt about the noise gives each value. */
  readonly #degrees: number;
  readonly #hierarchy: NormalHierarchy;
  #moments: Moments | undefined;

  constructor(samples: Samples) {
    const tried = samples.tried();
    const tallies = tried.map((i) => samples.outcomesOf(i));
    const first = tallies[0]?.mean ?? 0;
    let [offset, between, scatter, degrees] = [0, 0, 0, 0];
    for (const { mean } of tallies) offset += (mean - first) / tried.length;
    for (const tally of tallies) {
      between += (tally.mean - first - offset) ** 2 / Math.max(1, tried.length - 1);
      scatter += tally.scatter;
      degrees += tally.count - 1;
    }
    this.#origin = first + offset;
    // While all outcomes are equal there is no scale, and any will do: the means are equal too.
    if (between + scatter === 0) between = first * first || 1;
    // Until there are replicates, half of what is seen counts as noise. That guess fades fast.
    const guess = 2 / (1 + degrees);
    const noise = ((guess * between) / 2 + scatter) / (guess + degrees);
    this.#unit = Math.sqrt(noise + between);
    this.#degrees = degrees + 5;

    const square = this.#unit ** 2;
    const estimates = new Float64Array(samples.size);
    const variances = new Float64Array(samples.size).fill(Infinity);
    this.#noises = new Float64Array(samples.size).fill(noise);
    // Once most alternatives are well known, one that has hardly been tried is not written off for
    // an outcome far from the rest: it may just be noisier.
    const caution = degrees / (degrees + 20 * samples.size);
    let usual = 0;
    for (const { count, mean } of tallies)
      usual += (count / (degrees + tried.length)) * (mean - first - offset);
    for (const [k, { count, mean, scatter: own }] of tallies.entries()) {
      const i = tried[k]!;
      const deviation = mean - first - offset;
      this.#noises[i] = Math.max(
        ownNoise(noise, own, count - 1),
        (caution * (deviation - usual) ** 2) / count ** 2,
      );
      estimates[i] = deviation / this.#unit;
      variances[i] = Math.max(1e-60, this.#noises[i] / count / square);
    }
    if (tried.length === 0) variances.fill(1);
    this.#hierarchy = new NormalHierarchy(estimates, variances, grid);
  }

  get means(): Float64Array {
    return this.#summarise().means;
  }

  get variances(): Float64Array {
    return this.#summarise().variances;
  }

  noiseVariance(index: number): number {
    return this.#noises[index]!;
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    const shape = this.#degrees / 2;
    this.#hierarchy.draw(random, into, among, Math.sqrt(shape / drawGamma(random, shape)));
    for (let k = 0; k < among.length; k++)
      into[among[k]!] = this.#origin + this.#unit * into[among[k]!]!;
  }

  drawOutcome(index: number, value: number, random: Random): number {
    return value + Math.sqrt(this.#noises[index]!) * drawNormal(random);
  }

  #summarise(): Moments {
    if (this.#moments) return this.#moments;
    const hierarchy = this.#hierarchy;
    const widening = this.#degrees / (this.#degrees - 2);
    const { means, variances } = mixtureMoments(
      hierarchy.weights,
      this.#noises.length,
      (g, i) => hierarchy.meanAt(g, i),
      (g, i) => widening * hierarchy.varianceAt(g, i),
    );
    return (this.#moments = {
      means: means.map((mean) => this.#origin + this.#unit * mean),
      variances: variances.map((variance) => this.#unit ** 2 * variance),
    });
  }
}
