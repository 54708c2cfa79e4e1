import { createRandom, shuffle } from "@optilearn/math";
import { type Axis, axisOf, placeAll } from "../features/feature-axis.js";
import { type Extent, extentOf, widened } from "../features/feature-extent.js";
import type { FeatureRow } from "../features/feature-layout.js";
import type { Site } from "./evidence.js";
import { mostProbableKernel } from "./hyperparameters.js";
import { hyperpriorOf, kernelFormOf } from "./hyperprior.js";
import { Kernel } from "./kernel.js";
import type { Settings } from "./options.js";
import type { Sample } from "./sample.js";

// Each step of the search costs the cube of the sites, so larger data are fitted on a subset.
const MOST_FITTED_SITES = 400;
// Variances are squares of the scale, and must not underflow.
const LEAST_SCALE = 1e-140;

/** All that is fitted to a checkpoint: the axes, the outcomes' centre and scale, and the kernel. */
export class FittedModel {
  readonly centre: number;
  readonly scale: number;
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

    const total = (term: (site: Site) => number): number =>
      checkpoint.reduce((sum, site) => sum + term(site), 0);
    const size = Math.max(1, checkpoint.length);
    const first = checkpoint[0]?.mean ?? 0;
    const centre = settings.mean ?? first + total(({ mean }) => mean - first) / size;
    const scatter = total((site) => site.scatter);
    const freedom = total(({ count }) => count - 1);
    // Means that agree by chance are still known only to within their standard errors.
    const error = freedom > 0 ? (scatter / freedom) * total(({ count }) => 1 / count) : 0;
    const spread = Math.sqrt(
      Math.max(
        total(({ mean }) => (mean - centre) ** 2),
        error,
      ) / size,
    );
    const guess = settings.sd ?? (Math.max(Math.abs(centre), settings.noiseSd ?? 0) || 1);
    this.centre = centre;
    this.scale = Math.max(spread || guess, LEAST_SCALE);

    const form = kernelFormOf(settings, this.axes);
    const priors = hyperpriorOf(settings, extents, this.axes, this.scale);
    const replicates = { scatter: scatter / this.scale ** 2, freedom };
    // Outcomes that are all alike say nothing of how the values vary.
    this.kernel =
      spread > 0
        ? mostProbableKernel(form, priors, this.sample(rows, subsetOf(checkpoint)), replicates)
        : new Kernel(
            form,
            Float64Array.from(priors, (prior) => prior.centre),
          );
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

  standardise(outcome: number): number {
    return (outcome - this.centre) / this.scale;
  }

  sample(rows: readonly FeatureRow[], sites: readonly Site[]): Sample {
    return {
      points: this.place(
        sites.length,
        (i) => rows[sites[i]!.index]!,
        (i) => sites[i]!.context,
      ),
      means: Float64Array.from(sites, ({ mean }) => this.standardise(mean)),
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
    ...initial.map((extent, d) => (sites[0] ? widened(extent, extentOf(observed, d)) : extent)),
    ...(contexts[0] ?? []).map((_, d) => extentOf(contexts, d)),
  ].map(({ levels, range }, d) => {
    const isInOwnUnits = lengthScales[d] !== undefined || trend === "linear";
    return { levels, range: range && isInOwnUnits ? { ...range, isLogarithmic: false } : range };
  });
}

function subsetOf(sites: readonly Site[]): readonly Site[] {
  if (sites.length <= MOST_FITTED_SITES) return sites;
  const shuffled = sites.slice();
  shuffle(createRandom("fitted sites"), shuffled);
  return shuffled.slice(0, MOST_FITTED_SITES);
}
