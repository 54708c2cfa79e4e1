import { axisOf, placeAll } from "../features/feature-axis.js";
import type { Extent } from "../features/feature-extent.js";
import type { FeatureRow } from "../features/feature-layout.js";

/** Of each feature's extent. It is widened with the number of features, as distances are. */
const usualShare = 0.2;

/** Gives the squared distance between two alternatives, in bandwidths. */
export type Separation = (a: number, b: number) => number;

/** A bandwidth is in its feature's own units. Unlike categories are one bandwidth apart. */
export function separationOf(
  rows: readonly FeatureRow[],
  extents: readonly Extent[],
  bandwidths: readonly number[] | undefined,
): Separation {
  const width = extents.length;
  const axes = extents.map(({ levels, range }) =>
    axisOf({ levels, range: range && bandwidths ? { ...range, isLogarithmic: false } : range }),
  );
  const spans = axes.map(({ unit }, k) =>
    bandwidths ? bandwidths[k]! / unit : usualShare * Math.sqrt(width),
  );
  const points = placeAll(axes, rows.length, (point, column) => rows[point]![column]);
  return (a, b) => {
    let sum = 0;
    for (let k = 0; k < width; k++) {
      const gap = points[a * width + k]! - points[b * width + k]!;
      if (gap !== 0) sum += axes[k]!.isCategory ? 1 : (gap / spans[k]!) ** 2;
    }
    return sum;
  };
}
