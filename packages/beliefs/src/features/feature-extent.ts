import { field } from "@optilearn/core";
import type { FeatureRow } from "./feature-layout.js";

/** How far one feature ranges. It is plain data, so that a belief can save it. */
export type Extent =
  | { readonly low: number; readonly high: number; readonly isLogarithmic: boolean }
  | { readonly levels: number };

export const extentCodec = field.either(
  field.record({ low: field.finite(), high: field.finite(), isLogarithmic: field.boolean() }),
  field.record({ levels: field.integer({ min: 1 }) }),
);

const LEAST_LOGARITHMIC_RATIO = 20;

/** The extent of one column of at least one row. */
export function extentOf(rows: readonly FeatureRow[], column: number): Extent {
  const distinct = new Set(rows.map((row) => row[column]!));
  if (typeof rows[0]![column] === "string") return { levels: distinct.size };
  const values = Float64Array.from(distinct as Set<number>).sort();
  return { low: values[0]! + 0, high: values.at(-1)! + 0, isLogarithmic: spansDecades(values) };
}

/** The extent that covers both, on the scale of the first where that is still possible. */
export function widened(extent: Extent, other: Extent): Extent {
  if ("levels" in extent) {
    return "levels" in other && other.levels > extent.levels ? other : extent;
  }
  if ("levels" in other) return extent;
  const low = Math.min(extent.low, other.low);
  const isLogarithmic = low > 0 && (varies(extent) ? extent : other).isLogarithmic;
  return { low, high: Math.max(extent.high, other.high), isLogarithmic };
}

export function varies(extent: Extent): boolean {
  return "levels" in extent ? extent.levels > 1 : extent.high > extent.low;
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
