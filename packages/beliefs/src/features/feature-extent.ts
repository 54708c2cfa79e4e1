import { field } from "@optilearn/core";
import type { FeatureRow } from "./feature-layout.js";

/** How far one feature ranges. It is plain data, so that a belief can save it. */
export interface Extent {
  /** How many different values it takes, at least. */
  readonly levels: number;
  /** Absent for a category. */
  readonly range?: NumericRange | undefined;
}

interface NumericRange {
  readonly low: number;
  readonly high: number;
  readonly isLogarithmic: boolean;
}

export const extentCodec = field.record({
  levels: field.integer({ min: 1 }),
  range: field
    .record({ low: field.finite(), high: field.finite(), isLogarithmic: field.boolean() })
    .optional(),
});

const LEAST_LOGARITHMIC_RATIO = 20;

/** The extent of one column of at least one row. */
export function extentOf(rows: readonly FeatureRow[], column: number): Extent {
  const distinct = new Set(rows.map((row) => row[column]!));
  if (typeof rows[0]![column] === "string") return { levels: distinct.size };
  const values = Float64Array.from(distinct as Set<number>).sort();
  const range = { low: values[0]!, high: values.at(-1)!, isLogarithmic: spansDecades(values) };
  return { levels: distinct.size, range };
}

/** The extent that covers both, on the scale of the first where that is still possible. */
export function widened(extent: Extent, other: Extent): Extent {
  const levels = Math.max(extent.levels, other.levels);
  if (!extent.range || !other.range) return { levels };
  const low = Math.min(extent.range.low, other.range.low);
  const high = Math.max(extent.range.high, other.range.high);
  const { isLogarithmic } = extent.levels > 1 ? extent.range : other.range;
  return {
    levels: Math.max(levels, high > low ? 2 : 1),
    range: { low, high, isLogarithmic: isLogarithmic && low > 0 },
  };
}

/** Whether the sorted values lie more evenly on a logarithmic axis than on a linear one. */
function spansDecades(values: Float64Array): boolean {
  const low = values[0]!;
  if (values.length < 3 || low <= 0 || values.at(-1)! < LEAST_LOGARITHMIC_RATIO * low) return false;
  return unevenness(values.map(Math.log)) < unevenness(values);
}

function unevenness(values: Float64Array): number {
  const low = values[0]!;
  const width = values.at(-1)! - low;
  const last = values.length - 1;
  return values.reduce((sum, value, rank) => sum + ((value - low) / width - rank / last) ** 2, 0);
}
