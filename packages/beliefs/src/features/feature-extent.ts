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
  /** On a logarithmic axis that starts at 0: the least value above it. */
  readonly leastPositive?: number | undefined;
}

export const extentCodec = field.record({
  levels: field.integer({ min: 1 }),
  range: field
    .record({
      low: field.finite(),
      high: field.finite(),
      isLogarithmic: field.boolean(),
      leastPositive: field.finite({ above: 0 }).optional(),
    })
    .optional(),
});

const LEAST_LOGARITHMIC_RATIO = 20;
// Shares of a mixture also crowd towards 0, so with a 0 the logarithm must be clearly more even.
const ZERO_HANDICAP = 4;

/** The extent of one column of at least one row. */
export function extentOf(rows: readonly FeatureRow[], column: number): Extent {
  const distinct = new Set(rows.map((row) => row[column]!));
  if (typeof rows[0]![column] === "string") return { levels: distinct.size };
  const values = Float64Array.from(distinct as Set<number>).sort();
  const [low, high] = [values[0]!, values.at(-1)!];
  const range = spansDecades(values) ? logarithmic(low, high, values[1]!) : linear(low, high);
  return { levels: distinct.size, range };
}

/** The extent that covers both, on the scale of the first where that is still possible. */
export function widened(extent: Extent, other: Extent): Extent {
  const levels = Math.max(extent.levels, other.levels);
  if (!extent.range || !other.range) return { levels };
  const low = Math.min(extent.range.low, other.range.low);
  const high = Math.max(extent.range.high, other.range.high);
  const { isLogarithmic } = extent.levels > 1 ? extent.range : other.range;
  const [least, otherLeast] = [extent.range, other.range].map(
    (range) => range.leastPositive ?? (range.low || Infinity),
  );
  return {
    levels: Math.max(levels, high > low ? 2 : 1),
    range:
      isLogarithmic && low >= 0
        ? logarithmic(low, high, Math.min(least!, otherLeast!))
        : linear(low, high),
  };
}

/** The logarithm of x over the least positive value, which goes on below that as its tangent. */
export function logarithmAbove(least: number, x: number): number {
  return x < least ? x / least - 1 : Math.log(x) - Math.log(least);
}

function linear(low: number, high: number): NumericRange {
  return { low, high, isLogarithmic: false };
}

function logarithmic(low: number, high: number, leastPositive: number): NumericRange {
  return { low, high, isLogarithmic: true, ...(low === 0 && { leastPositive }) };
}

/** Whether the sorted values lie more evenly on a logarithmic axis than on a linear one. */
function spansDecades(values: Float64Array): boolean {
  const hasZero = values[0] === 0;
  const positive = hasZero ? values.subarray(1) : values;
  const least = positive[0]!;
  if (positive.length < 3 || least <= 0) return false;
  if (positive.at(-1)! < LEAST_LOGARITHMIC_RATIO * least) return false;
  const stretched = values.map((value) => logarithmAbove(least, value));
  return unevenness(stretched) * (hasZero ? ZERO_HANDICAP : 1) < unevenness(values);
}

function unevenness(values: Float64Array): number {
  const low = values[0]!;
  const width = values.at(-1)! - low;
  const last = values.length - 1;
  return values.reduce((sum, value, rank) => sum + ((value - low) / width - rank / last) ** 2, 0);
}
