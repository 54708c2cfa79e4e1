import type { Indices } from "@optilearn/core";
import { dot } from "@optilearn/math";
import type { Kriging } from "./kriging.js";
import { boundVariances, contendersOf } from "./variance-bounds.js";

// 256 MB. Past it projections are dropped, and covariances cost a kernel row each instead.
const MOST_KEPT_NUMBERS = 32_000_000;
const MOST_MULTIPLICATIONS = 3e10;
// With fewer sites a bound saves too little.
const LEAST_BOUNDED_SITES = 500;
// The means and the bounds take the rest of the work.
const CONTENDERS_SHARE = 0.2;

function affordableProjections(sites: number): number {
  return sites < LEAST_BOUNDED_SITES ? Infinity : MOST_MULTIPLICATIONS / (sites ** 2 / 2);
}

/** What kriging says of every candidate, in standardised units. It never changes. */
export class Predictions {
  readonly means: Float64Array;
  readonly variances: Float64Array;
  /** If some variances are bounds, the candidates whose variances are exact. */
  readonly contenders: readonly number[] | undefined;
  private readonly projections: Float64Array | undefined;

  /**
   * Candidates that `earlier` had at the same point are copied from it. Past `affordable`
   * candidates, only the contenders are projected, and the rest have bounds for variances.
   */
  constructor(
    readonly kriging: Kriging,
    readonly points: Float64Array,
    earlier?: Predictions,
    affordable = affordableProjections(kriging.size),
  ) {
    const { kernel, size: n, innovations } = kriging;
    const count = points.length / kernel.width;
    const means = (this.means = new Float64Array(count));
    if (count > affordable) {
      const meanAt = kriging.productWith(innovations);
      for (let i = 0; i < count; i++) means[i] = meanAt(points, i);
      this.variances = boundVariances(kriging, points);
      this.contenders = contendersOf(means, this.variances, affordable * CONTENDERS_SHARE);
      kriging.projectEach(points, this.contenders, (i, projection) => {
        this.variances[i] = kriging.variance(points, i, projection);
      });
      return;
    }

    this.variances = new Float64Array(count);
    if (count * n <= MOST_KEPT_NUMBERS) this.projections = new Float64Array(count * n);
    const source = earlier?.kriging === kriging ? earlier : undefined;
    const fresh: number[] = [];
    for (let i = 0; i < count; i++) {
      if (source?.isAt(i, points)) {
        means[i] = source.means[i]!;
        this.variances[i] = source.variances[i]!;
        this.projections?.set(source.projection(i), i * n);
      } else fresh.push(i);
    }
    kriging.projectEach(points, fresh, (i, projection) => {
      means[i] = dot(projection, innovations);
      this.variances[i] = kriging.variance(points, i, projection);
      this.projections?.set(projection, i * n);
    });
  }

  /** The work of one covariance, in multiplications. */
  get covarianceCost(): number {
    const { size, kernel } = this.kriging;
    const kernelCost = 20 + 4 * kernel.width;
    return kernelCost + size * (this.projections ? 1 : kernelCost);
  }

  point(index: number): Float64Array {
    const { width } = this.kriging.kernel;
    return this.points.subarray(index * width, (index + 1) * width);
  }

  projection(index: number): Float64Array {
    const n = this.kriging.size;
    if (this.projections) return this.projections.subarray(index * n, (index + 1) * n);
    const projection = new Float64Array(n);
    this.kriging.project(this.points, index, projection);
    return projection;
  }

  /** Writes a point's posterior covariance with each candidate of `among` to its place. */
  covariances(
    point: Float64Array,
    projection: Float64Array,
    among: Indices,
    into: Float64Array,
  ): void {
    const { kriging, points, projections } = this;
    const { kernel, size: n } = kriging;
    const product = projections ? undefined : kriging.productWith(projection);
    for (let k = 0; k < among.length; k++) {
      const i = among[k]!;
      let explained = product ? product(points, i) : 0;
      if (projections) {
        for (let j = 0, at = i * n; j < n; j++) explained += projection[j]! * projections[at++]!;
      }
      into[i] = kernel.between(points, i, point, 0) - explained;
    }
  }

  private isAt(index: number, points: Float64Array): boolean {
    const { width } = this.kriging.kernel;
    for (let at = index * width; at < (index + 1) * width; at++) {
      if (this.points[at] !== points[at]) return false;
    }
    return true;
  }
}
