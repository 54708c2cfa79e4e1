import { dot, solveLower, solveLowerTransposed } from "@optilearn/math";
import type { Kernel } from "./kernel.js";
import { LANES, solveLanes } from "./lane-solve.js";
import { factorise, type Sample } from "./sample.js";

/**
 * The process given a sample, in standardised units. With L·Lᵀ the covariance of the sample and k
 * a point's covariances with it, the point's projection is L⁻¹k. The posterior covariance of two
 * points is the prior one less the product of their projections.
 */
export class Kriging {
  readonly size: number;
  readonly points: Float64Array;
  /** L⁻¹y. Its product with a projection is the posterior mean. */
  readonly innovations: Float64Array;
  private readonly factor: Float64Array;

  constructor(
    readonly kernel: Kernel,
    private readonly sample: Sample,
  ) {
    this.size = sample.means.length;
    this.points = sample.points;
    this.factor = factorise(kernel, sample);
    this.innovations = sample.means.slice();
    solveLower(this.factor, this.size, this.innovations);
  }

  /** The process given only these sites of the sample. */
  givenOnly(sites: readonly number[]): Kriging {
    const { kernel, sample } = this;
    const { width } = kernel;
    const points = new Float64Array(sites.length * width);
    sites.forEach((site, k) => {
      points.set(sample.points.subarray(site * width, (site + 1) * width), k * width);
    });
    const means = Float64Array.from(sites, (site) => sample.means[site]!);
    const counts = Float64Array.from(sites, (site) => sample.counts[site]!);
    return new Kriging(kernel, { points, means, counts });
  }

  /** The posterior variance of the point that has this projection. */
  variance(points: Float64Array, at: number, projection: Float64Array): number {
    return Math.max(0, this.kernel.between(points, at, points, at) - dot(projection, projection));
  }

  project(points: Float64Array, at: number, into: Float64Array): void {
    const { kernel, size } = this;
    kernel.row(points, at, this.points, 0, size, into);
    solveLower(this.factor, size, into);
  }

  /** Hands `take` the projection of each of these points, in an array that it then reuses. */
  projectEach(
    points: Float64Array,
    indices: readonly number[],
    take: (index: number, projection: Float64Array) => void,
  ): void {
    const { kernel, size } = this;
    const lanes = new Float64Array(size * LANES);
    const projection = new Float64Array(size);
    for (let first = 0; first < indices.length; first += LANES) {
      const used = Math.min(LANES, indices.length - first);
      for (let lane = 0; lane < used; lane++) {
        kernel.row(points, indices[first + lane]!, this.points, 0, size, projection);
        for (let j = 0; j < size; j++) lanes[j * LANES + lane] = projection[j]!;
      }
      solveLanes(this.factor, size, lanes);
      for (let lane = 0; lane < used; lane++) {
        for (let j = 0; j < size; j++) projection[j] = lanes[j * LANES + lane]!;
        take(indices[first + lane]!, projection);
      }
    }
  }

  /** Gives the product of `vector` with any point's projection in O(n), without projecting. */
  productWith(vector: Float64Array): (points: Float64Array, at: number) => number {
    const { kernel, size } = this;
    const weights = vector.slice();
    solveLowerTransposed(this.factor, size, weights);
    const row = new Float64Array(size);
    return (points, at) => {
      kernel.row(points, at, this.points, 0, size, row);
      return dot(weights, row);
    };
  }
}
