import { createRandom, shuffle } from "@optilearn/math";
import { type Axis, axisOf, placeAll } from "../features/feature-axis.js";
import { type Extent, extentOf, widened } from "../features/feature-extent.js";
import type { FeatureRow } from "../features/feature-layout.js";
import type { Site } from "./evidence.js";
import { mostProbable } from "./hyperparameters.js";
import { BEND_SD, hyperpriorOf, kernelFormOf } from "./hyperprior.js";
import type { Kernel } from "./kernel.js";
import { mayWarp, type Settings } from "./options.js";
import { outcomeRangeOf } from "./outcome-range.js";
import { OutcomeScale } from "./outcome-scale.js";
import type { Sample } from "./sample.js";
import { Warp } from "./warp.js";

// Each step of the search costs the cube of the sites, so larger data are fitted on a subset.
const MOST_FITTED_SITES = 400;

/** All that is fitted to a checkpoint: the axes, the outcomes' scale, and the kernel. */
export class FittedModel {
  readonly outcomes: OutcomeScale;
  readonly kernel: Kernel;
  /** Those of the alternatives' features, and then those of the context. */
  private readonly axes: readonly Axis[];
  private readonly ownWidth: number;

  constructor(
    settings: Settings,
    initialExtents: readonly Extent[],
    rows: readonly FeatureRow[],
    readonly checkpoint: readonly Site[],
  ) {
    const extents = extentsOf(settings, initialExtents, rows, checkpoint);
    this.axes = extents.map(axisOf);
    this.ownWidth = initialExtents.length;

    // In a context a site is seldom repeated, so a warp would turn mean outcomes into medians.
    const isWarped = mayWarp(settings) && extents.length === this.ownWidth;
    const range = isWarped ? outcomeRangeOf(checkpoint, settings.goal) : undefined;
    const scaleAt = (bend: number): OutcomeScale =>
      new OutcomeScale(settings, checkpoint, range && new Warp(range, bend));
    this.outcomes = scaleAt(0);

    const wild = checkpoint.filter(({ mean }) => this.outcomes.warp?.isWild(mean));
    const wildPoints = wild.map((site) => this.sample(rows, [site]).points);
    const form = { ...kernelFormOf(settings, this.axes), wildPoints };
    const priors = hyperpriorOf(settings, extents, this.axes, this.outcomes.scale);
    const fitted = subsetOf(checkpoint);
    const plain = this.sample(rows, fitted);
    const { kernel, bend } = mostProbable(
      form,
      this.outcomes.isVaried ? priors : priors.map(({ centre }) => ({ centre, sd: 0 })),
      range ? BEND_SD : 0,
      (tried) => {
        const outcomes = scaleAt(tried);
        const means = plain.means.map((_, i) => outcomes.standardise(fitted[i]!.mean));
        const { replicates } = outcomes;
        return {
          sample: { ...plain, means },
          replicates,
          logJacobian: outcomes.logJacobian(fitted),
        };
      },
    );
    this.kernel = kernel;
    this.outcomes = scaleAt(bend);
  }

  /** The points of `count` alternatives, each in its context. */
  place(
    count: number,
    rowAt: (point: number) => FeatureRow,
    contextAt: (point: number) => FeatureRow | undefined,
  ): Float64Array {
    const { axes, ownWidth } = this;
    return placeAll(axes, count, (point, column) =>
      column < ownWidth ? rowAt(point)[column] : contextAt(point)?.[column - ownWidth],
    );
  }

  sample(rows: readonly FeatureRow[], sites: readonly Site[]): Sample {
    return {
      points: this.place(
        sites.length,
        (i) => rows[sites[i]!.index]!,
        (i) => sites[i]!.context,
      ),
      means: Float64Array.from(sites, ({ mean }) => this.outcomes.standardise(mean)),
      counts: Float64Array.from(sites, ({ count }) => count),
    };
  }
}

/** An alternative that came later widens the extents only once it is observed. */
function extentsOf(
  { lengthScales, trend }: Settings,
  initial: readonly Extent[],
  rows: readonly FeatureRow[],
  sites: readonly Site[],
): Extent[] {
  const observed = sites.map(({ index }) => rows[index]!);
  const contexts = sites.flatMap(({ context }) => (context ? [context] : []));
  return [
    ...initial.map((extent, d) =>
      sites[0] ? widened(extent, extentOf(withoutStrays(observed, extent, d), d)) : extent,
    ),
    ...(contexts[0] ?? []).map((_, d) => extentOf(contexts, d)),
  ].map(({ levels, range }, d) => {
    const isInOwnUnits = lengthScales[d] !== undefined || trend === "linear";
    return { levels, range: range && isInOwnUnits ? { ...range, isLogarithmic: false } : range };
  });
}

/** A stray lies this many widths of the initial extent from its middle. */
const STRAY_DISTANCE = 3;

/** A few rows far outside a well-filled extent would squeeze all the others into a corner of the axis. */
function withoutStrays(
  rows: readonly FeatureRow[],
  extent: Extent,
  d: number,
): readonly FeatureRow[] {
  if (!extent.range || extent.levels < 5) return rows;
  const axis = axisOf(extent);
  const near = rows.filter((row) => row[d] === 0 || Math.abs(axis.place(row[d])) <= STRAY_DISTANCE);
  return 2 * near.length > rows.length ? near : rows;
}

function subsetOf(sites: readonly Site[]): readonly Site[] {
  if (sites.length <= MOST_FITTED_SITES) return sites;
  const shuffled = sites.slice();
  shuffle(createRandom("fitted sites"), shuffled);
  return shuffled.slice(0, MOST_FITTED_SITES);
}
