import { gainRatio } from "../special/mills-ratio.js";
import { logNormalGain } from "../special/normal.js";
import type { Vector } from "../vector.js";

const NEGLIGIBLE = Number.EPSILON / 4;

/**
 * The expected maximum of lines in a standard normal Z, for fixed intercepts and many slopes.
 *
 * It is the sum of (rise in slope)·f(−|z|) over the corners z of the upper envelope: Frazier,
 * Powell and Dayanik, The Knowledge-Gradient Policy for Correlated Normal Beliefs. In order of
 * falling intercept, only a line steeper than all before it can reach the envelope, on the right
 * if it is the highest slope and on the left if the lowest. So the slopes need no sort.
 */
export class Envelope {
  private readonly order: Int32Array;
  private readonly intercepts: Float64Array;
  private readonly right: HalfEnvelope;
  private readonly left: HalfEnvelope;

  /** @param lines The indices of the lines that take part. */
  constructor(intercepts: Vector, lines: Vector) {
    this.order = new Int32Array(Array.from(lines).sort((i, j) => intercepts[j]! - intercepts[i]!));
    this.intercepts = new Float64Array(this.order).map((line) => intercepts[line]!);
    this.right = new HalfEnvelope(lines.length);
    this.left = new HalfEnvelope(lines.length);
  }

  /** log(E maxᵢ(intercepts[i] + scale·slopes[i]·Z) − maxᵢ intercepts[i]), or −∞ for no gain. */
  logGain(slopes: Vector, scale: number): number {
    if (this.order.length < 2 || scale === 0) return -Infinity;
    const { right, left } = this;
    this.trace(slopes);
    const nearest = Math.min(right.firstCorner(), left.firstCorner()) / scale;
    const logUnit = logNormalGain(-nearest);
    if (logUnit === -Infinity) return logUnit;
    const sum = left.addGain(right.addGain(0, scale, nearest), scale, nearest);
    return logUnit + Math.log(scale) + Math.log(sum);
  }

  private trace(slopes: Vector): void {
    const { order, intercepts, right, left } = this;
    let highest = slopes[order[0]!]!;
    let lowest = highest;
    right.start(intercepts[0]!, highest);
    left.start(intercepts[0]!, -lowest);
    for (let rank = 1; rank < order.length; rank++) {
      const slope = slopes[order[rank]!]!;
      if (slope > highest) {
        highest = slope;
        right.push(intercepts[rank]!, slope);
      } else if (slope < lowest) {
        lowest = slope;
        left.push(intercepts[rank]!, -slope);
      }
    }
  }
}

/** The envelope over z ≥ 0, as a stack of lines with the corner at which each takes over. */
class HalfEnvelope {
  private readonly intercepts: Float64Array;
  private readonly slopes: Float64Array;
  private readonly corners: Float64Array;
  private top = 0;

  constructor(capacity: number) {
    this.intercepts = new Float64Array(capacity);
    this.slopes = new Float64Array(capacity);
    this.corners = new Float64Array(capacity);
  }

  /** The first line is highest at 0 and is never removed. One that ties has its corner at 0. */
  start(intercept: number, slope: number): void {
    this.top = 0;
    this.intercepts[0] = intercept;
    this.slopes[0] = slope;
  }

  /** Takes a line that is steeper than all so far, and no higher at 0. */
  push(intercept: number, slope: number): void {
    const { intercepts, slopes, corners } = this;
    let top = this.top;
    while (top > 0 && intercepts[top]! - intercept <= corners[top]! * (slope - slopes[top]!)) top--;
    corners[top + 1] = (intercepts[top]! - intercept) / (slope - slopes[top]!);
    intercepts[top + 1] = intercept;
    slopes[top + 1] = slope;
    this.top = top + 1;
  }

  firstCorner(): number {
    return this.top > 0 ? this.corners[1]! : Infinity;
  }

  /** Adds this half's terms to a sum in units of f(−nearest), in which the first cannot underflow. */
  addGain(sum: number, scale: number, nearest: number): number {
    const { slopes, corners, top } = this;
    const unit = gainRatio(nearest);
    for (let k = 1; k <= top; k++) {
      const z = corners[k]! / scale;
      const weight = Math.exp(-0.5 * (z - nearest) * (z + nearest)) * (gainRatio(z) / unit);
      sum += weight * (slopes[k]! - slopes[k - 1]!);
      // The weights only fall from here, so this bounds all the terms that are left.
      if (weight * (slopes[top]! - slopes[k]!) <= NEGLIGIBLE * sum) break;
    }
    return sum;
  }
}
