import { type Extent, logarithmAbove } from "./feature-extent.js";

/** Turns the values of one feature into coordinates. */
export interface Axis {
  readonly isCategory: boolean;
  /** How many of the feature's own units make one unit of a linear axis. */
  readonly unit: number;
  /**
   * A number's extent maps to [−½, ½]. A category gets a code, of which only equality means
   * anything. Undefined is neutral: the middle, or a level unlike any other.
   */
  place(value: number | string | undefined): number;
}

// Far enough to be unrelated to everything within the extent, and near enough to be squared.
const FARTHEST = 1e50;

export function axisOf({ range }: Extent): Axis {
  if (!range) return categoryAxis();
  const { low, high, isLogarithmic, leastPositive: least = low } = range;
  // The tangent below the least positive value gives a place to 0, and to later values below it.
  const stretch =
    isLogarithmic && least > 0
      ? (x: number) => logarithmAbove(least, x) - logarithmAbove(least, low)
      : (x: number) => x - low;
  const width = stretch(high);
  const unit = width || Math.abs(low) || 1;
  return {
    isCategory: false,
    unit,
    place(value) {
      if (value === undefined) return 0;
      const coordinate = (stretch(value as number) - width / 2) / unit;
      return Math.max(-FARTHEST, Math.min(coordinate, FARTHEST));
    },
  };
}

function categoryAxis(): Axis {
  const codes = new Map<unknown, number>();
  return {
    isCategory: true,
    unit: 1,
    place(value) {
      let code = codes.get(value);
      if (code === undefined) codes.set(value, (code = codes.size));
      return code;
    },
  };
}

/** The coordinates of `count` points, one point after another. */
export function placeAll(
  axes: readonly Axis[],
  count: number,
  valueAt: (point: number, column: number) => number | string | undefined,
): Float64Array {
  const points = new Float64Array(count * axes.length);
  for (let point = 0, at = 0; point < count; point++) {
    for (let column = 0; column < axes.length; column++) {
      points[at++] = axes[column]!.place(valueAt(point, column));
    }
  }
  return points;
}
