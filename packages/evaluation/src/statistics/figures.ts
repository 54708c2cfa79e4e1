import { createRandom, studentQuantile } from "@optilearn/math";
import type { Difference, Figure } from "../comparison/results.js";
import { type Moments, momentsOf, standardErrorOf } from "./moments.js";

/** One figure per run; null where a run has none. */
type Column = readonly (number | null)[];

const resamples = 200;

const orNull = (x: number): number | null => (Number.isFinite(x) ? x : null);

export function figureOf(moments: Readonly<Moments>): Figure {
  const mean = moments[0] > 0 ? moments[1] : NaN;
  return { mean: orNull(mean), standardError: orNull(standardErrorOf(moments)) };
}

/** Interpolates between order statistics. It sorts `values`. */
export function quantileOf(values: Float64Array, probability: number): number {
  values.sort();
  const place = probability * (values.length - 1);
  const below = values[Math.floor(place)]!;
  return below + (place % 1) * (values[Math.ceil(place)]! - below);
}

/** A statistic of some runs, with its standard error from resampling them. */
function bootstrap(runs: number, statistic: (picks: Float64Array) => number): Figure {
  if (runs === 0) return { mean: null, standardError: null };
  const random = createRandom("bootstrap");
  const all = Float64Array.from({ length: runs }, (_, run) => run);
  const [, , squares] = momentsOf(
    Array.from({ length: resamples }, () => statistic(all.map(() => random.integer(runs)))),
  );
  const standardError = runs < 2 ? null : Math.sqrt(squares / (resamples - 1));
  return { mean: statistic(all), standardError };
}

/** The mean of a column, or its quantile if one is given. */
export function summarise(column: Column, quantile: number | undefined): Figure {
  const values = column.filter((x) => x !== null);
  if (quantile === undefined) return figureOf(momentsOf(values));
  return bootstrap(values.length, (picks) =>
    quantileOf(
      picks.map((i) => values[i]!),
      quantile,
    ),
  );
}

/** The first column's summary less the second's, over the runs that both have. */
export function pairedDifference(a: Column, b: Column, quantile: number | undefined): Difference {
  const runs = [...a.keys()].filter((run) => a[run] !== null && b[run] !== null);
  const quantileIn = (column: Column, picks: Float64Array): number =>
    quantileOf(
      picks.map((i) => column[runs[i]!]!),
      quantile!,
    );
  const { mean, standardError } =
    quantile === undefined
      ? figureOf(momentsOf(runs.map((run) => a[run]! - b[run]!)))
      : bootstrap(runs.length, (picks) => quantileIn(a, picks) - quantileIn(b, picks));
  if (mean === null || standardError === null) {
    return { mean, standardError, interval: null, separated: false };
  }
  const reach = studentQuantile(0.975, runs.length - 1) * standardError;
  const interval = [mean - reach, mean + reach] as const;
  return { mean, standardError, interval, separated: Math.abs(mean) > reach };
}
